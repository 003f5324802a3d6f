// The comparison page: which vehicles are on it, kept in the address.

import { comparison, distinctlyNamed, warnings } from "./compare-table.js";
import { drivingQuery, setDriving, showDriving } from "./driving.js";
import { currentQuery, fileUrl, fill, notice, partsOf, setQuery, t } from "./page.js";
import { searchBox } from "./search-box.js";
import { loadVehicles } from "./vehicle-parts.js";

const MOST = 4;
const KEPT_AS = `compared ${new URL(fileUrl(""), location.href).pathname}`; // a host may have two sites
const [picker, notes, table] = partsOf(document, "#picker", "#notes", "#table");
const [driving, jump, ownLink] = partsOf(document, "#driving", "#jump", "#own");
let chosen = [];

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
  fill(table, chosen.length ? comparison(named, remove) : t("compare.empty"));
  if (chosen.length >= MOST && picker.contains(document.activeElement)) table.focus();
  picker.hidden = chosen.length >= MOST;
  ownLink.hidden = !ownCars() || ownCars() === slugsOf(chosen);
  driving.hidden = jump.hidden = !chosen.length;
  showDriving(named);
}

function showAddress(vehicles, mayRecall) {
  const asked = currentQuery();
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
