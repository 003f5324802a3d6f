// The comparison page: which vehicles are on it, kept in the address.

import { comparisonTable, distinctlyNamed, warnings } from "./compare-table.js";
import { drivingForm, showDriving } from "./driving.js";
import { element, fileUrl, setQuery, t } from "./page.js";
import { searchBox } from "./search-box.js";
import { loadVehicles } from "./vehicle-parts.js";

const MOST = 4;
const KEPT_AS = `compared ${new URL(fileUrl(""), location.href).pathname}`; // a host may have two sites
const [picker, notes, table, driving] = ["picker", "notes", "table", "driving"].map((id) =>
  document.getElementById(id),
);

// The menu and "Add to comparison" go on from the comparison last made, in any tab.
function remembered(search) {
  try {
    if (search !== undefined) localStorage.setItem(KEPT_AS, search);
    return localStorage.getItem(KEPT_AS) ?? "";
  } catch {
    return ""; // storage is off
  }
}

async function start() {
  const vehicles = await loadVehicles().catch(() => undefined);
  if (!vehicles) return notes.append(element("p", { class: "notice" }, t("search.failed")));
  const bySlug = new Map(vehicles.map((each) => [each.slug, each]));
  const byUrl = new Map(vehicles.map((each) => [each.url, each]));
  const habits = drivingForm(() => change(chosen, { replace: true }));
  let chosen = [];

  function show(more = []) {
    remembered(location.search);
    const named = distinctlyNamed(chosen);
    const said = [...more, ...warnings(named)];
    notes.replaceChildren(...said.map((text) => element("p", { class: "notice" }, text)));
    const remove = (vehicle) => {
      change(chosen.filter((each) => each.slug !== vehicle.slug));
      table.focus();
    };
    table.replaceChildren(chosen.length ? comparisonTable(named, remove) : t("compare.empty"));
    if (chosen.length >= MOST && picker.contains(document.activeElement)) table.focus();
    picker.hidden = chosen.length >= MOST;
    driving.hidden = document.getElementById("jump").hidden = !chosen.length;
    showDriving(named, habits.read());
  }

  function change(wanted, options, more) {
    chosen = wanted;
    const slugs = chosen.map((each) => each.slug).join(",");
    setQuery([...(slugs ? [["v", slugs]] : []), ...habits.query()], options);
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
    change(found.slice(-MOST), { replace: true }, said.filter(Boolean));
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
