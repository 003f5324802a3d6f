// Makes the explorer's charts interactive. A point opens its vehicle only if no other is in reach.

import { drawing, element, figure, pageUrl, partsOf, setQuery, t } from "./page.js";
import { loadVehicles, row } from "./vehicle-parts.js";

const MOST_LINKED = 60;
const MOST_NEAR = 20;
const REACH_PX = { mouse: 8, finger: 28 };
const [form, status, near] = ["groups", "status", "near"].map((id) => document.getElementById(id));
const list = near.querySelector("ul");
const charts = [...document.querySelectorAll(".scatter")];
const loading = loadVehicles();
const percent = (share) => `${share * 100}%`;

// Each vehicle of a chart, with its place as shares of the width and the height.
function placed(chart, vehicles) {
  const [lightest, heaviest, least, most] = chart.dataset.ends.split(" ").map(Number);
  return vehicles
    .filter(({ group }) => group === chart.dataset.group)
    .filter(({ edition }) => edition === chart.dataset.edition)
    .filter(({ mass, grams }) => mass && grams)
    .map((vehicle) => ({
      vehicle,
      x: (vehicle.mass - lightest) / (heaviest - lightest),
      y: (most - vehicle.grams) / (most - least),
    }));
}

function pointedAt(area, points, event, reach) {
  const box = area.getBoundingClientRect();
  const [x, y] = [event.clientX - box.left, event.clientY - box.top];
  const vehicles = points
    .map((dot) => [Math.hypot(dot.x * box.width - x, dot.y * box.height - y), dot.vehicle])
    .filter(([distance]) => distance <= reach)
    .sort(([a], [b]) => a - b)
    .map(([, vehicle]) => vehicle);
  return { vehicles, ring: { cx: x, cy: y, r: vehicles.length ? reach : 0 } };
}

function offer(area, { vehicles, ring }) {
  const [n, shown] = [vehicles.length, vehicles.slice(0, MOST_NEAR)];
  for (const chart of charts) chart.querySelector(".reach").setAttribute("r", 0);
  for (const name in ring) area.querySelector(".reach").setAttribute(name, ring[name]);
  if (n) area.closest("figure").after(near);
  list.replaceChildren(...shown.map((car) => row(car)));
  list.hidden = !n;
  status.textContent = n ? t(n > MOST_NEAR ? "explore.nearest" : "explore.near", { n }) : "";
  list.children[1]?.scrollIntoView({ block: "nearest" });
}

function drawPoints(chart, points) {
  const [area, dots] = partsOf(chart, ".area", ".points");
  const dot = ({ vehicle, x, y }) =>
    drawing(
      "circle",
      { cx: percent(x), cy: percent(y), r: dots.dataset.radius },
      drawing("title", {}, `${vehicle.name} · ${figure(vehicle.grams, 2)} g/km`),
    );
  dots.replaceChildren(...points.map(dot));
  let reach = REACH_PX.finger;
  area.onpointerdown = ({ pointerType }) => {
    reach = REACH_PX[pointerType] ?? REACH_PX.finger;
  };
  area.onclick = (event) => {
    const found = pointedAt(area, points, event, reach);
    if (found.vehicles.length === 1) location.assign(pageUrl(found.vehicles[0].url));
    else offer(area, found);
  };
}

async function show() {
  const asked = new URLSearchParams(location.search).get("group");
  const { group } = (charts.find((chart) => chart.dataset.group === asked) ?? charts[0]).dataset;
  for (const chart of charts) chart.hidden = chart.dataset.group !== group;
  form.elements.group.value = group;
  offer(undefined, { vehicles: [], ring: {} });
  const vehicles = await loading;
  if (!vehicles) return status.replaceChildren(t("search.failed"));
  const shown = charts.filter((chart) => !chart.hidden); // one for each edition
  for (const chart of shown) drawPoints(chart, placed(chart, vehicles));
  const points = shown.flatMap((chart) => placed(chart, vehicles));
  // The same links for a keyboard, which cannot reach a point.
  const links = points
    .slice(0, MOST_LINKED)
    .map(({ vehicle }) => element("a", { href: pageUrl(vehicle.url) }, vehicle.name));
  document.getElementById("points").replaceChildren(...links);
}

form.hidden = false;
form.addEventListener("change", () => {
  setQuery(new FormData(form));
  show();
});
window.addEventListener("popstate", show);
show();
