// Swaps a chart's SVG for Plotly when the reader asks. Plotly is large, so it is fetched only then.

import { element, partsOf } from "./page.js";

const AXIS_PX = 80;
let loading;

// Resolves to undefined if it cannot be fetched; the next call tries again.
function loadPlotly() {
  loading ??= new Promise((resolve) => {
    const src = document.querySelector("[data-plotly]").dataset.plotly;
    const script = element("script", { src });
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

export async function togglePlotly(chart) {
  const [still, plot, button, failure] = partsOf(chart, ".still", ".plot", "button", ".notice");
  const opening = plot.hidden;
  button.setAttribute("aria-busy", true);
  const plotly = await loadPlotly();
  button.removeAttribute("aria-busy");
  failure.hidden = Boolean(plotly);
  if (!plotly) return;
  if (opening && still.querySelector(".bars"))
    plot.style.height = `${still.offsetHeight + AXIS_PX}px`;
  plot.hidden = !opening;
  still.hidden = opening;
  button.setAttribute("aria-pressed", opening);
  if (opening) await draw(plotly, plot, JSON.parse(chart.querySelector("script").textContent));
}
