// Vehicles side by side, and the reasons why their stars may not compare.

import { element, embedded, figure, t, widthOf } from "./page.js";
import { byEdition, editionName, nameLink, picture, sampleTag, stars } from "./vehicle-parts.js";

// Closer than this, two cars' scoring lines differ by only a few g/km.
const SIMILAR_MASS_KG = 50;
// Names any wider in all would make the headings too tall on a phone.
const MOST_HEADING_WIDTH = 96;

const omitted = (vehicle) =>
  vehicle.omissions?.map((key) => t(`omission.${key}`)).join(t("site.comma"));
const footprintsDiffer = (vehicles) =>
  new Set(vehicles.filter((v) => v.grams).map((v) => `${v.lifetime} ${v.grid}`)).size > 1;

// Cars that share a name get whatever tells them apart.
export function distinctlyNamed(vehicles) {
  const marks = [
    (v) => v.brandName,
    (v) => t(`powertrain.${v.powertrain}`),
    (v) => v.year,
    (v) => v.slug,
  ];
  return vehicles.map((vehicle) => {
    const twins = vehicles.filter((car) => car.name === vehicle.name);
    const mark = marks.find((of) => twins.filter((car) => of(car) === of(vehicle)).length === 1);
    return twins.length > 1 ? { ...vehicle, name: `${vehicle.name} (${mark(vehicle)})` } : vehicle;
  });
}

export function warnings(vehicles) {
  const differ = (name) => new Set(vehicles.map((car) => car[name])).size > 1;
  const masses = vehicles.map((car) => car.mass).filter(Boolean);
  const gap = Math.max(...masses) - Math.min(...masses);
  return [
    differ("group") && t("compare.warning.powertrain"),
    gap > SIMILAR_MASS_KG && t("compare.warning.mass", { kg: figure(gap) }),
    vehicles.length > 1 && masses.length < vehicles.length && t("compare.warning.no_mass"),
    differ("edition") && t("compare.warning.edition"),
    footprintsDiffer(vehicles) && t("compare.warning.footprint"),
    new Set(vehicles.filter((car) => car.grams).map(omitted)).size > 1 &&
      t("compare.warning.omissions"),
  ].filter(Boolean);
}

const muted = (text) => element("span", { class: "muted" }, text);
const wordy = (text, kind = "") => element("span", { class: `wordy ${kind}` }, text);
const number = (value, places) => (value === undefined ? undefined : figure(value, places));
const measured = (value) => number(value, Math.max(1, `${value}`.split(".")[1]?.length ?? 0));

function score(vehicle, item) {
  if (!(item in vehicle.scores)) return undefined;
  return vehicle.scores[item] === null ? muted(t("not_given")) : figure(vehicle.scores[item], 2);
}

// Stars and scores of different editions never share a row.
function scored(vehicles, rows) {
  const parts = byEdition(vehicles);
  if (parts.length < 2) return rows;
  return parts.flatMap(([first]) =>
    rows.map(([label, cell]) => [
      `${label} · ${editionName(first)}`,
      (v) => (v.edition === first.edition ? cell(v) : undefined),
    ]),
  );
}

function rows(vehicles) {
  const { items, indicators } = embedded("rows");
  const footprint = [
    `${t("indicator.cfp_g_per_km")} (gCO₂e/km)`,
    (v) => (v.grams ? element("b", {}, figure(v.grams, 2)) : muted(t("not_given"))),
  ];
  return [
    ...scored(vehicles, [
      [t("method.rating"), (v) => (v.stars ? stars(v.stars) : muted(t("stars.unrated")))],
      [t("total"), (v) => number(v.total, 2)],
    ]),
    ...(footprintsDiffer(vehicles) ? scored(vehicles, [footprint]) : [footprint]),
    [t("compare.omitted"), (v) => v.omissions && wordy(omitted(v), "omitted")],
    ...scored(
      vehicles,
      items.map(([key, item]) => [t("compare.score", { item }), (v) => score(v, key)]),
    ),
    ...indicators.map(([key, label]) => [label, (v) => measured(v.indicators?.[key])]),
    [t("fact.powertrain"), (v) => t(`powertrain.${v.powertrain}`)],
    [`${t("fact.curb_mass_kg")} (kg)`, (v) => v.mass],
    [`${t("fact.electricity_kwh_per_100km")} (kWh/100km)`, (v) => v.kwh],
    [`${t("fact.fuel_l_per_100km")} (L/100km)`, (v) => v.litres],
    [t("finder.year"), (v) => v.year],
    [t("fact.edition"), (v) => wordy(editionName(v))],
  ];
}

function removeButton(vehicle, remove) {
  const label = t("compare.remove_named", { name: vehicle.name });
  const button = element("button", { type: "button", "aria-label": label }, t("compare.remove"));
  button.addEventListener("click", () => remove(vehicle));
  return button;
}

const maker = (vehicle) => element("span", { class: "small muted" }, vehicle.brandName);
const mark = (index) => element("b", { class: "number-mark" }, index + 1);

// The styles show the numbers and their key only where the names have no room.
function heading(vehicle, index) {
  const numbered = element("div", { class: "numbered" }, picture(vehicle), mark(index));
  return element("th", { scope: "col", "aria-label": vehicle.name }, numbered, nameLink(vehicle));
}

function key(vehicles, remove) {
  const line = (vehicle, index) => {
    const name = element("span", {}, nameLink(vehicle), " ", sampleTag(vehicle), maker(vehicle));
    return element("p", {}, mark(index), name, removeButton(vehicle, remove));
  };
  return element("caption", {}, ...vehicles.map(line));
}

// Words that are the same for every car are said once, across the columns.
function dataCells(cells) {
  const [first, ...others] = cells;
  const isSame = (cell) => first?.classList?.contains("wordy") && first.isEqualNode(cell ?? null);
  if (others.length && others.every(isSame)) {
    first.prepend(t("compare.each"));
    return [element("td", { colspan: cells.length }, first)];
  }
  return cells.map((cell) => element("td", {}, cell ?? muted("—")));
}

// Each label has a row of its own above its values, so that four columns fit a phone.
export function comparisonTable(vehicles, remove) {
  const groups = rows(vehicles)
    .map(([label, cell]) => [label, vehicles.map(cell)])
    .filter(([, cells]) => cells.some((cell) => cell !== undefined))
    .map(([label, cells]) =>
      element(
        "tbody",
        {},
        element("tr", {}, element("th", { scope: "rowgroup", colspan: cells.length }, label)),
        element("tr", {}, ...dataCells(cells)),
      ),
    );
  const line = (cell) => element("tr", {}, ...vehicles.map(cell));
  const about = (car) =>
    element("td", {}, picture(car), maker(car), sampleTag(car), removeButton(car, remove));
  const widest = Math.max(...vehicles.flatMap((car) => [car.name, car.brandName]).map(widthOf));
  const isCrowded = widest * vehicles.length > MOST_HEADING_WIDTH;
  return element(
    "table",
    { class: isCrowded ? "comparison crowded" : "comparison" },
    isCrowded && key(vehicles, remove),
    element("thead", {}, line(heading)),
    element("tbody", { class: "about" }, line(about)),
    ...groups,
  );
}
