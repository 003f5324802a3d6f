// Vehicles side by side, and the reasons why their stars may not compare. The address names them.

import { drivingQuery, setDriving, showDriving } from "./driving.js";
import { dotted, element, embedded, figure, fileUrl, fill, notice, setQuery, t } from "./page.js";
import { searchBox } from "./search-box.js";
import { editionName, loadVehicles, onePerEdition, picture, rowName, stars } from "./vehicles.js";

const MOST = 4;
const SIMILAR_MASS_KG = 50; // closer than this, two cars' scoring lines differ by only a few g/km
const KEPT_AS = `compared ${new URL(fileUrl(""), location.href).pathname}`; // a host may have two sites
const byId = (id) => document.getElementById(id);
const [picker, notes, table, driving] = ["picker", "notes", "table", "driving"].map(byId);
let chosen = [];

const omitted = (vehicle) =>
  vehicle.omissions?.map((key) => t(`omission.${key}`)).join(t("site.comma"));
const footprintsDiffer = (vehicles) =>
  new Set(vehicles.filter((car) => car.grams).map((car) => `${car.lifetime} ${car.grid}`)).size > 1;

// Cars that share a name get whatever tells them apart.
function distinctlyNamed(vehicles) {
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

// Those that do not apply are false.
function warnings(vehicles) {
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
  ];
}

const muted = (text) => element("span.muted", text);
const number = (value, places) => (value === undefined ? undefined : figure(value, places));
const measured = (value) => number(value, Math.max(1, `${value}`.split(".")[1]?.length ?? 0));

function score(vehicle, item) {
  if (!(item in vehicle.scores)) return undefined;
  return vehicle.scores[item] === null ? muted(t("not_given")) : figure(vehicle.scores[item], 2);
}

// A row is its label, a function that gives a vehicle's cell, and the class of a row of words.
function rowsOf(vehicles) {
  const { items, indicators } = embedded("rows");
  const editions = onePerEdition(vehicles);
  // Stars and scores of different editions never share a row.
  const apart = (...rows) =>
    editions.flatMap((example) =>
      rows.map(([label, cell]) => [
        dotted(label, editions.length > 1 && editionName(example)),
        (car) => (car.edition === example.edition ? cell(car) : undefined),
      ]),
    );
  const rating = (car) => (car.stars ? stars(car.stars) : muted(t("stars.unrated")));
  const grams = (car) => (car.grams ? element("b", figure(car.grams, 2)) : muted(t("not_given")));
  const footprint = [`${t("indicator.cfp_g_per_km")} (gCO₂e/km)`, grams];
  const scoreRow = ([key, item]) => [t("compare.score", { item }), (car) => score(car, key)];
  return [
    ...apart([t("heading.stars"), rating], [t("total"), (car) => number(car.total, 2)]),
    ...(footprintsDiffer(vehicles) ? apart(footprint) : [footprint]),
    [t("compare.omitted"), omitted, "small omitted"],
    ...apart(...items.map(scoreRow)),
    ...indicators.map(([key, label]) => [label, (car) => measured(car.indicators?.[key])]),
    [t("fact.powertrain"), (car) => t(`powertrain.${car.powertrain}`)],
    [`${t("fact.curb_mass_kg")} (kg)`, (car) => car.mass],
    [`${t("fact.electricity_kwh_per_100km")} (kWh/100km)`, (car) => car.kwh],
    [`${t("fact.fuel_l_per_100km")} (L/100km)`, (car) => car.litres],
    [t("finder.year"), (car) => car.year],
    [t("fact.edition"), editionName, "small"],
  ];
}

// Each label has a row of its own above its values, so that four columns fit a phone.
function rowGroup([label, cellOf, wordsClass = ""], vehicles) {
  const [cells, across] = [vehicles.map(cellOf), { colspan: vehicles.length }];
  if (cells.every((cell) => cell === undefined)) return undefined;
  const heading = element("th.small.muted", { scope: "rowgroup" }, across, label);
  // Words that are the same for every car are said once, across the columns.
  const isShared = wordsClass && cells.length > 1 && new Set(cells).size === 1;
  const values = isShared
    ? element("td", across, t("compare.each"), cells[0])
    : cells.map((cell) => element("td", cell ?? muted("—")));
  return element("tbody", element("tr", heading), element("tr", { class: wordsClass }, values));
}

// A long name has no room in a column's heading, so the cars are also listed, and numbered.
function comparison(vehicles) {
  const numeral = (index) => `${"①②③④"[index]} `;
  const listed = vehicles.map((car, index) => {
    const label = { "aria-label": t("compare.remove_named", car) };
    const button = element("button.button.small", label, t("compare.remove"));
    button.addEventListener("click", () => remove(car));
    const name = rowName(car, car.brandName);
    name.prepend(numeral(index));
    name.append(button);
    return element("li.row", picture(car), name);
  });
  const headings = vehicles.map(({ name }, n) => element("th", { scope: "col" }, numeral(n), name));
  const groups = rowsOf(vehicles).map((row) => rowGroup(row, vehicles));
  const table = element("table", element("thead", element("tr", headings)), groups);
  return [element("ol.grid", listed), table];
}

// The reader's own comparison, from which the menu and "Add to comparison" go on in any tab.
function remembered(search) {
  try {
    if (search !== undefined) localStorage.setItem(KEPT_AS, search);
    return localStorage.getItem(KEPT_AS) ?? "";
  } catch {
    return ""; // storage is off
  }
}

const ownCars = () => new URLSearchParams(remembered()).get("v") ?? "";
const slugsOf = (vehicles) => vehicles.map(({ slug }) => slug).join(",");

function remove(vehicle) {
  show(chosen.filter((car) => car.slug !== vehicle.slug));
  table.focus();
}

// `remarks` are about the address that asked for these vehicles.
function show(vehicles, { replace = false, isOwn = true, remarks = [] } = {}) {
  chosen = vehicles;
  const cars = chosen.length ? [["v", slugsOf(chosen)]] : [];
  setQuery([...cars, ...drivingQuery()], { replace });
  if (isOwn) remembered(location.search);
  const named = distinctlyNamed(chosen);
  fill(notes, [...remarks, ...warnings(named)].filter(Boolean).map(notice));
  fill(table, chosen.length ? comparison(named) : t("compare.empty"));
  if (chosen.length >= MOST && picker.contains(document.activeElement)) table.focus();
  picker.hidden = chosen.length >= MOST;
  byId("own").hidden = !ownCars() || ownCars() === slugsOf(chosen);
  driving.hidden = byId("jump").hidden = !chosen.length;
  showDriving(named);
}

function showAddress(vehicles, mayRecall) {
  const asked = new URLSearchParams(location.search);
  const query = mayRecall && !asked.has("v") ? new URLSearchParams(remembered()) : asked;
  const listed = `${query.get("v") ?? ""},${asked.get("add") ?? ""}`;
  const slugs = [...new Set(listed.split(",").filter(Boolean))];
  const found = slugs.flatMap((slug) => vehicles.find((car) => car.slug === slug) ?? []);
  const remarks = [
    found.length < slugs.length && t("compare.unknown"),
    found.length > MOST && t("compare.too_many", { n: MOST }),
  ];
  setDriving(query);
  // Only looking at a friend's comparison, or at an earlier one, replaces none of the reader's.
  const isOwn = query !== asked || asked.has("add") || !ownCars();
  show(found.slice(-MOST), { replace: true, isOwn, remarks });
}

loadVehicles().then((vehicles) => {
  if (!vehicles) return notes.append(notice(t("search.failed")));
  const byUrl = new Map(vehicles.map((car) => [car.url, car]));
  searchBox(picker, {
    accepts: (entry) => byUrl.has(entry.url) && !chosen.includes(byUrl.get(entry.url)),
    choose: (entry) => show([...chosen, byUrl.get(entry.url)]),
  });
  driving.oninput = () => show(chosen, { replace: true, isOwn: slugsOf(chosen) === ownCars() });
  driving.onsubmit = (event) => event.preventDefault();
  window.addEventListener("popstate", () => showAddress(vehicles, false));
  table.hidden = false;
  const { hash } = location;
  showAddress(vehicles, true);
  if (hash === "#driving") driving.scrollIntoView();
});
