// Swaps a chart's SVG for Plotly when the reader asks. Plotly is large, so it is fetched only then.

import { partsOf } from "./page.js";

const AXIS_PX = 80;
let loading;

// Resolves to undefined if it cannot be fetched; the next call tries again.
function loadPlotly(source) {
  loading ??= new Promise((resolve) => {
    const script = Object.assign(document.createElement("script"), { src: source });
    script.onload = () => resolve(window.Plotly);
    script.onerror = () => {
      loading = undefined;
      resolve(undefined);
    };
    document.head.append(script);
  });
  return loading;
}

// The box must be visible: in a hidden one Plotly cannot measure its width.
function draw(plotly, box, { data, layout }) {
  const style = getComputedStyle(box);
  const token = (name) => style.getPropertyValue(name).trim();
  const axis = { gridcolor: token("--line"), zerolinecolor: token("--line") };
  const themed = {
    ...layout,
    font: { family: style.fontFamily, color: style.color },
    paper_bgcolor: token("--paper"),
    plot_bgcolor: token("--paper"),
    xaxis: { ...layout.xaxis, ...axis },
    yaxis: { ...layout.yaxis, ...axis },
  };
  return plotly.react(box, data, themed, { displayModeBar: false, responsive: true });
}

async function toggle(figure, button) {
  const [still, plot, failure] = partsOf(figure, ".still", ".plot", ".failure");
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
