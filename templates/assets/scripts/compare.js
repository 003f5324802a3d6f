// The comparison page: which vehicles are on it, kept in the address.

import { comparison, distinctlyNamed, warnings } from "./compare-table.js";
import { drivingForm, showDriving } from "./driving.js";
import { fileUrl, notice, setQuery, t } from "./page.js";
import { searchBox } from "./search-box.js";
import { loadVehicles } from "./vehicle-parts.js";

const MOST = 4;
const KEPT_AS = `compared ${new URL(fileUrl(""), location.href).pathname}`; // a host may have two sites
const [picker, notes, table, driving, ownLink] = ["picker", "notes", "table", "driving", "own"].map(
  (id) => document.getElementById(id),
);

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

async function start() {
  const vehicles = await loadVehicles();
  if (!vehicles) return notes.append(notice(t("search.failed")));
  const bySlug = new Map(vehicles.map((car) => [car.slug, car]));
  const byUrl = new Map(vehicles.map((car) => [car.url, car]));
  const habits = drivingForm(() =>
    change(chosen, { replace: true, isOwn: slugsOf(chosen) === ownCars() }),
  );
  let chosen = [];

  function show(more) {
    const named = distinctlyNamed(chosen);
    const said = [...more, ...warnings(named)];
    notes.replaceChildren(...said.map(notice));
    ownLink.hidden = !ownCars() || ownCars() === slugsOf(chosen);
    const remove = (vehicle) => {
      change(chosen.filter((car) => car.slug !== vehicle.slug));
      table.focus();
    };
    table.replaceChildren(...(chosen.length ? comparison(named, remove) : [t("compare.empty")]));
    if (chosen.length >= MOST && picker.contains(document.activeElement)) table.focus();
    picker.hidden = chosen.length >= MOST;
    driving.hidden = document.getElementById("jump").hidden = !chosen.length;
    showDriving(named, habits.read());
  }

  function change(wanted, { replace = false, isOwn = true } = {}, more = []) {
    chosen = wanted;
    const cars = chosen.length ? [["v", slugsOf(chosen)]] : [];
    setQuery([...cars, ...habits.query()], { replace });
    if (isOwn) remembered(location.search);
    show(more);
  }

  function fromAddress(event) {
    const asked = new URLSearchParams(location.search);
    const query = event || asked.has("v") ? asked : new URLSearchParams(remembered());
    const listed = `${query.get("v") ?? ""},${asked.get("add") ?? ""}`;
    const slugs = [...new Set(listed.split(",").filter(Boolean))];
    const found = slugs.map((slug) => bySlug.get(slug)).filter(Boolean);
    const said = [
      found.length < slugs.length && t("compare.unknown"),
      found.length > MOST && t("compare.too_many", { n: MOST }),
    ];
    habits.write(query);
    // Only looking at a friend's comparison, or at an earlier one, replaces none of the reader's.
    const isOwn = query !== asked || asked.has("add") || !ownCars();
    change(found.slice(-MOST), { replace: true, isOwn }, said.filter(Boolean));
  }

  searchBox(picker, {
    accepts: (entry) => byUrl.has(entry.url) && !chosen.includes(byUrl.get(entry.url)),
    choose: (entry) => change([...chosen, byUrl.get(entry.url)]),
  });
  window.addEventListener("popstate", fromAddress);
  table.hidden = false;
  const { hash } = location;
  fromAddress();
  if (hash === "#driving") driving.scrollIntoView();
}

start();
