// Vehicles side by side, and the reasons why their stars may not compare.

import { element, embedded, figure, t } from "./page.js";
import { byEdition, editionName, picture, rowName, stars } from "./vehicle-parts.js";

// Closer than this, two cars' scoring lines differ by only a few g/km.
const SIMILAR_MASS_KG = 50;

const omitted = (vehicle) =>
  vehicle.omissions?.map((key) => t(`omission.${key}`)).join(t("site.comma"));
const footprintsDiffer = (vehicles) =>
  new Set(vehicles.filter((car) => car.grams).map((car) => `${car.lifetime} ${car.grid}`)).size > 1;

// Cars that share a name get whatever tells them apart.
export function distinctlyNamed(vehicles) {
  const marks = [
    (car) => car.brandName,
    (car) => t(`powertrain.${car.powertrain}`),
    (car) => car.year,
    (car) => car.slug,
  ];
  return vehicles.map((vehicle) => {
    const twins = vehicles.filter((car) => car.name === vehicle.name);
    const isUnique = (mark) => twins.filter((car) => mark(car) === mark(vehicle)).length === 1;
    const mark = marks.find(isUnique);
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
const wordy = (text, kind = "") => element("span", { class: `wordy small ${kind}` }, text);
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
      (car) => (car.edition === first.edition ? cell(car) : undefined),
    ]),
  );
}

function rows(vehicles) {
  const { items, indicators } = embedded("rows");
  const footprint = [
    `${t("indicator.cfp_g_per_km")} (gCO₂e/km)`,
    (car) => (car.grams ? element("b", {}, figure(car.grams, 2)) : muted(t("not_given"))),
  ];
  return [
    ...scored(vehicles, [
      [t("method.rating"), (car) => (car.stars ? stars(car.stars) : muted(t("stars.unrated")))],
      [t("total"), (car) => number(car.total, 2)],
    ]),
    ...(footprintsDiffer(vehicles) ? scored(vehicles, [footprint]) : [footprint]),
    [t("compare.omitted"), (car) => car.omissions && wordy(omitted(car), "omitted")],
    ...scored(
      vehicles,
      items.map(([key, item]) => [t("compare.score", { item }), (car) => score(car, key)]),
    ),
    ...indicators.map(([key, label]) => [label, (car) => measured(car.indicators?.[key])]),
    [t("fact.powertrain"), (car) => t(`powertrain.${car.powertrain}`)],
    [`${t("fact.curb_mass_kg")} (kg)`, (car) => car.mass],
    [`${t("fact.electricity_kwh_per_100km")} (kWh/100km)`, (car) => car.kwh],
    [`${t("fact.fuel_l_per_100km")} (L/100km)`, (car) => car.litres],
    [t("finder.year"), (car) => car.year],
    [t("fact.edition"), (car) => wordy(editionName(car))],
  ];
}

const numeral = (index) => `${"①②③④"[index]} `;

// A long name has no room in a column's heading, so the cars are also listed, and numbered.
function listed(vehicle, index, remove) {
  const label = t("compare.remove_named", { name: vehicle.name });
  const attributes = { class: "button small", type: "button", "aria-label": label };
  const button = element("button", attributes, t("compare.remove"));
  button.addEventListener("click", () => remove(vehicle));
  const name = rowName(vehicle, vehicle.brandName);
  name.prepend(numeral(index));
  name.append(button);
  return element("li", { class: "row" }, picture(vehicle), name);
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
function rowGroup([label, cells]) {
  const across = { class: "small muted", scope: "rowgroup", colspan: cells.length };
  const heading = element("tr", {}, element("th", across, label));
  return element("tbody", {}, heading, element("tr", {}, ...dataCells(cells)));
}

export function comparison(vehicles, remove) {
  const heading = ({ name }, index) => element("th", { scope: "col" }, numeral(index), name);
  const head = element("thead", {}, element("tr", {}, ...vehicles.map(heading)));
  const groups = rows(vehicles)
    .map(([label, cell]) => [label, vehicles.map(cell)])
    .filter(([, cells]) => cells.some((cell) => cell !== undefined))
    .map(rowGroup);
  return [
    element(
      "ol",
      { class: "grid" },
      ...vehicles.map((vehicle, index) => listed(vehicle, index, remove)),
    ),
    element("table", {}, head, ...groups),
  ];
}
