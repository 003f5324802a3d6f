// Vehicles side by side, and the reasons why their stars may not compare.

import { element, embedded, figure, t } from "./page.js";
import { nameLink, picture, sampleTag, stars } from "./vehicle-parts.js";

// Closer than this, two cars' scoring lines differ by only a few g/km.
const SIMILAR_MASS_KG = 50;
// Longer names, written in full, would take too much of a phone's screen to stay at its top.
const MOST_STICKY_WIDTH = 96;

const omitted = (vehicle) =>
  vehicle.omissions?.map((each) => t(`omission.${each}`)).join(t("site.comma"));

// Cars that share a name get whatever tells them apart.
export function distinctlyNamed(vehicles) {
  const marks = [
    (v) => v.makerName,
    (v) => t(`powertrain.${v.powertrain}`),
    (v) => v.year,
    (v) => v.slug,
  ];
  return vehicles.map((vehicle) => {
    const twins = vehicles.filter((each) => each.name === vehicle.name);
    const mark = marks.find((of) => twins.filter((each) => of(each) === of(vehicle)).length === 1);
    return twins.length > 1 ? { ...vehicle, name: `${vehicle.name} (${mark(vehicle)})` } : vehicle;
  });
}

export function warnings(vehicles) {
  const differ = (name) => new Set(vehicles.map((each) => each[name])).size > 1;
  const masses = vehicles.map((each) => each.mass).filter(Boolean);
  const gap = Math.max(...masses) - Math.min(...masses);
  return [
    differ("group") && t("compare.warning.powertrain"),
    gap > SIMILAR_MASS_KG && t("compare.warning.mass", { kg: figure(gap) }),
    vehicles.length > 1 && masses.length < vehicles.length && t("compare.warning.no_mass"),
    differ("edition") && t("compare.warning.edition"),
    new Set(vehicles.filter((each) => each.grams).map(omitted)).size > 1 &&
      t("compare.warning.omissions"),
  ].filter(Boolean);
}

const muted = (text) => element("span", { class: "muted" }, text);
const number = (value, places) => (value === undefined ? undefined : figure(value, places));

function score(vehicle, item) {
  if (!(item in vehicle.scores)) return undefined;
  return vehicle.scores[item] === null ? muted(t("not_given")) : figure(vehicle.scores[item], 2);
}

function rows() {
  return [
    [t("method.rating"), (v) => (v.stars ? stars(v.stars) : muted(t("stars.unrated")))],
    [t("total"), (v) => number(v.total, 2)],
    [
      `${t("indicator.cfp_g_per_km")} (gCO₂e/km)`,
      (v) => (v.grams ? element("b", {}, figure(v.grams, 2)) : muted(t("not_given"))),
    ],
    [t("compare.omitted"), (v) => v.omissions && element("span", { class: "omitted" }, omitted(v))],
    ...embedded("items").map((item) => [
      t("compare.score", { item: t(`item.${item}`) }),
      (v) => score(v, item),
    ]),
    [`${t("indicator.cold_fade_pct")} (%)`, (v) => number(v.coldFade, 1)],
    [`${t("indicator.highway_fade_pct")} (%)`, (v) => number(v.highwayFade, 1)],
    [t("fact.powertrain"), (v) => t(`powertrain.${v.powertrain}`)],
    [`${t("fact.curb_mass_kg")} (kg)`, (v) => v.mass],
    [`${t("fact.electricity_kwh_per_100km")} (kWh/100km)`, (v) => v.kwh],
    [`${t("fact.fuel_l_per_100km")} (L/100km)`, (v) => v.litres],
    [t("compare.rated"), (v) => v.year],
    [
      t("fact.edition"),
      (v) =>
        t(v.draft ? "edition.draft" : "edition.final", { year: v.editionYear }) +
        (v.own
          ? ` · ${v.editionTitle?.[document.documentElement.lang.slice(0, 2)] ?? v.edition}`
          : ""),
    ],
  ];
}

function about(vehicle, remove) {
  const label = t("compare.remove_named", { name: vehicle.name });
  const button = element("button", { type: "button", "aria-label": label }, t("compare.remove"));
  button.addEventListener("click", () => remove(vehicle));
  const maker = element("span", { class: "small muted" }, vehicle.makerName);
  return element("td", {}, picture(vehicle), maker, sampleTag(vehicle), button);
}

// Each label has a row of its own above its values, so that four columns fit a phone.
export function comparisonTable(vehicles, remove) {
  const groups = rows()
    .map(([label, cell]) => [label, vehicles.map(cell)])
    .filter(([, cells]) => cells.some((cell) => cell !== undefined))
    .map(([label, cells]) =>
      element(
        "tbody",
        {},
        element("tr", {}, element("th", { scope: "rowgroup", colspan: cells.length }, label)),
        element("tr", {}, ...cells.map((cell) => element("td", {}, cell ?? muted("—")))),
      ),
    );
  const line = (cell) => element("tr", {}, ...vehicles.map(cell));
  const names = line((each) => element("th", { scope: "col" }, nameLink(each)));
  const makers = element(
    "tbody",
    {},
    line((each) => about(each, remove)),
  );
  const widths = vehicles.map(({ name }) => name.replace(/[^ -~]/g, "  ").length * vehicles.length);
  const head = element(
    "thead",
    Math.max(...widths) > MOST_STICKY_WIDTH ? {} : { class: "sticky" },
    names,
  );
  return element("table", { class: "comparison" }, head, makers, ...groups);
}
