// Swaps a chart's SVG for Plotly when the reader asks.

import { draw, loadPlotly } from "./plot.js";

const AXIS_PX = 80;

async function toggle(figure, button) {
  const [still, plot, failure] = [".still", ".plot", ".failure"].map((s) =>
    figure.querySelector(s),
  );
  const opening = plot.hidden;
  button.setAttribute("aria-busy", true);
  const plotly = await loadPlotly(button.dataset.plotly);
  button.removeAttribute("aria-busy");
  failure.hidden = Boolean(plotly);
  if (!plotly) return;
  if (opening && still.querySelector(".named-bars"))
    plot.style.height = `${still.offsetHeight + AXIS_PX}px`;
  plot.hidden = !opening;
  still.hidden = opening;
  button.setAttribute("aria-pressed", opening);
  if (opening) await draw(plotly, plot, JSON.parse(figure.querySelector("script").textContent));
}

for (const button of document.querySelectorAll("button[data-plotly]")) {
  button.hidden = false;
  button.addEventListener("click", () => toggle(button.closest("figure"), button));
}
