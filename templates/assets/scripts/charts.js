// Swaps a chart's SVG for Plotly when the reader asks. Plotly is large, so it is fetched only then.

import { element, partsOf } from "./page.js";

const AXIS_PX = 80;
let loading;

function loadPlotly() {
  const script = element("script", { src: document.querySelector("[data-plotly]").dataset.plotly });
  document.head.append(script);
  return new Promise((settled) => Object.assign(script, { onload: settled, onerror: settled }));
}

// The box must be visible: in a hidden one Plotly cannot measure its width.
function draw(box, { data, layout }) {
  const style = getComputedStyle(box);
  const [line, paper] = ["--line", "--paper"].map((name) => style.getPropertyValue(name).trim());
  const themed = {
    ...layout,
    font: { family: style.fontFamily, color: style.color },
    paper_bgcolor: paper,
    plot_bgcolor: paper,
    xaxis: { ...layout.xaxis, gridcolor: line, zerolinecolor: line },
    yaxis: { ...layout.yaxis, gridcolor: line, zerolinecolor: line },
  };
  window.Plotly.react(box, data, themed, { displayModeBar: false, responsive: true });
}

for (const chart of document.querySelectorAll(".chart")) {
  const [still, plot, button, failure] = partsOf(chart, ".still", ".plot", "button", ".notice");
  button.hidden = false;
  button.addEventListener("click", async () => {
    const opening = plot.hidden;
    button.setAttribute("aria-busy", true);
    loading ??= loadPlotly();
    await loading;
    button.removeAttribute("aria-busy");
    failure.hidden = Boolean(window.Plotly);
    if (!window.Plotly) {
      loading = undefined; // so that the next click tries again
      return;
    }
    if (opening && still.querySelector(".bars"))
      plot.style.height = `${still.offsetHeight + AXIS_PX}px`;
    plot.hidden = !opening;
    still.hidden = opening;
    button.setAttribute("aria-pressed", opening);
    if (opening) draw(plot, JSON.parse(chart.querySelector("script").textContent));
  });
}
