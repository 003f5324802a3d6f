// Footprint against mass, over one powertrain's scoring bands. Each point opens its vehicle.

import { element, embedded, figure, loadIndex, pageUrl, setQuery, t } from "./page.js";
import { draw, loadPlotly } from "./plot.js";

const MOST_LISTED = 60;
const form = document.getElementById("groups");
const plot = document.getElementById("plot");
const status = document.getElementById("status");

// Plotly reads hover text as markup.
const escaped = (text) => text.replace(/&/g, "&amp;").replace(/</g, "&lt;").replace(/>/g, "&gt;");

function described(vehicle) {
  const rating = vehicle.stars ? t("stars.count", { n: vehicle.stars }) : t("stars.unrated");
  const sample = vehicle.sample ? ` (${t("sample.tag")})` : "";
  const figures = `${rating} · ${figure(vehicle.grams, 2)} g/km · ${vehicle.mass} kg`;
  return `<b>${escaped(vehicle.name)}</b>${sample}<br>${escaped(vehicle.maker)}<br>${figures}`;
}

function widened(axis, values) {
  const [low, high] = axis.range;
  const range = [
    Math.min(low, ...values.map((v) => v * 0.95)),
    Math.max(high, ...values.map((v) => v * 1.05)),
  ];
  return { ...axis, range };
}

function show(plotly, vehicles) {
  const figures = embedded("figures");
  const asked = new URLSearchParams(location.search).get("group");
  const group = Object.keys(figures).includes(asked) ? asked : Object.keys(figures)[0];
  const shown = vehicles.filter((each) => each.group === group && each.mass && each.grams);
  const [x, y] = [shown.map((each) => each.mass), shown.map((each) => each.grams)];
  const style = getComputedStyle(plot);
  const outline = { width: 1, color: style.getPropertyValue("--paper").trim() };
  const points = {
    type: "scatter",
    mode: "markers",
    x,
    y,
    customdata: shown.map((each) => each.url),
    hovertext: shown.map(described),
    hoverinfo: "text",
    showlegend: false,
    marker: { size: shown.length > 200 ? 6 : 12, color: style.color, line: outline },
  };
  const { data, layout } = figures[group];
  form.elements.group.value = group;
  status.textContent = t("explore.count", { n: shown.length });
  // The same links for a keyboard, which cannot reach a point.
  const links = shown
    .slice(0, MOST_LISTED)
    .map((each) => element("a", { href: pageUrl(each.url) }, each.name));
  document.getElementById("points").replaceChildren(...links);
  const axes = { xaxis: widened(layout.xaxis, x), yaxis: widened(layout.yaxis, y) };
  return draw(plotly, plot, { data: [...data, points], layout: { ...layout, ...axes } });
}

async function start() {
  status.textContent = t("search.loading");
  const [plotly, vehicles] = await Promise.all([
    loadPlotly(plot.dataset.plotly),
    loadIndex("vehicles").catch(() => undefined),
  ]);
  if (!plotly || !vehicles) {
    status.textContent = t("chart.failed");
    return;
  }
  form.hidden = plot.hidden = false;
  await show(plotly, vehicles);
  plot.on("plotly_click", ({ points }) => location.assign(pageUrl(points[0].customdata)));
  plot.on("plotly_hover", () => plot.classList.add("pointing"));
  plot.on("plotly_unhover", () => plot.classList.remove("pointing"));
  form.addEventListener("change", () => {
    setQuery(new FormData(form));
    show(plotly, vehicles);
  });
  window.addEventListener("popstate", () => show(plotly, vehicles));
}

start();
