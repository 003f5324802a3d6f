// Makes the explorer's charts interactive. A point opens its vehicle only if no other is in reach.

import { drawing, element, figure, fill, pageUrl, percent, setQuery, t } from "./page.js";
import { loadVehicles, row } from "./vehicles.js";

const MOST_LINKED = 60;
const MOST_NEAR = 20;
const REACH_PX = { mouse: 8, finger: 28 };
const [form, near, links] = ["groups", "near", "points"].map((id) => document.getElementById(id));
const [status, list] = near.children;
const charts = [...document.querySelectorAll(".scatter")];
const ring = drawing("circle", { fill: "none", stroke: "currentColor", "stroke-width": 1.5 });
const loading = loadVehicles();
let reach = REACH_PX.finger;

function offer(vehicles) {
  const [n, shown] = [vehicles.length, vehicles.slice(0, MOST_NEAR)];
  fill(list, ...shown.map((car) => row(car)));
  list.hidden = !n;
  status.textContent = n ? t(n > MOST_NEAR ? "explore.nearest" : "explore.near", { n }) : "";
  list.children[1]?.scrollIntoView({ block: "nearest" });
  if (!n) ring.remove();
}

function pointAt(area, points, event) {
  const box = area.getBoundingClientRect();
  const [cx, cy] = [event.clientX - box.left, event.clientY - box.top];
  const distance = ({ x, y }) => Math.hypot(x * box.width - cx, y * box.height - cy);
  const inReach = points.filter((point) => distance(point) <= reach);
  if (inReach.length === 1) return location.assign(pageUrl(inReach[0].url));
  area.append(fill(ring, { cx, cy, r: reach }));
  area.closest("figure").after(near);
  offer(inReach.sort((a, b) => distance(a) - distance(b)));
}

// Gives the chart's vehicles, each with its place as shares of the width and the height.
function drawPoints(chart, vehicles) {
  const { group, edition, ends } = chart.dataset;
  const [lightest, heaviest, least, most] = ends.split(" ").map(Number);
  const [area, dots] = [chart.querySelector(".area"), chart.querySelector(".points")];
  const points = vehicles
    .filter((car) => car.group === group && car.edition === edition && car.mass && car.grams)
    .map((car) => ({
      ...car,
      x: (car.mass - lightest) / (heaviest - lightest),
      y: (most - car.grams) / (most - least),
    }));
  const dot = ({ name, grams, x, y }) => {
    const title = drawing("title", `${name} · ${figure(grams, 2)} g/km`);
    return drawing("circle", { cx: percent(x), cy: percent(y), r: dots.dataset.radius }, title);
  };
  fill(dots, points.map(dot));
  area.onclick = (event) => pointAt(area, points, event);
  return points;
}

async function show() {
  const asked = new URLSearchParams(location.search).get("group");
  const { group } = (charts.find((chart) => chart.dataset.group === asked) ?? charts[0]).dataset;
  for (const chart of charts) chart.hidden = chart.dataset.group !== group;
  form.elements.group.value = group;
  offer([]);
  const vehicles = await loading;
  if (!vehicles) return fill(status, t("search.failed"));
  const shown = charts.filter((chart) => !chart.hidden); // one for each edition
  const points = shown.flatMap((chart) => drawPoints(chart, vehicles));
  // The same links for a keyboard, which cannot reach a point.
  const link = ({ url, name }) => element("a", { href: pageUrl(url) }, name);
  fill(links, points.slice(0, MOST_LINKED).map(link));
}

document.addEventListener("pointerdown", ({ pointerType }) => {
  reach = REACH_PX[pointerType] ?? REACH_PX.finger;
});
form.hidden = false;
form.addEventListener("change", () => {
  setQuery(new FormData(form));
  show();
});
window.addEventListener("popstate", show);
show();
