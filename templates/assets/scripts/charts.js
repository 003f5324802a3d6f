// Swaps a chart's SVG for Plotly when the reader asks. Plotly itself is fetched only then.

let loading;

function loadPlotly(source) {
  loading ??= new Promise((resolve, reject) => {
    const script = Object.assign(document.createElement("script"), { src: source });
    script.onload = () => resolve(window.Plotly);
    script.onerror = () => {
      loading = undefined;
      reject(new Error(`could not load ${source}`));
    };
    document.head.append(script);
  });
  return loading;
}

function themed(layout, figure) {
  const style = getComputedStyle(figure);
  const token = (name) => style.getPropertyValue(name).trim();
  const axis = { gridcolor: token("--line"), zerolinecolor: token("--line") };
  return {
    ...layout,
    font: { family: style.fontFamily, color: style.color },
    paper_bgcolor: token("--paper"),
    plot_bgcolor: token("--paper"),
    xaxis: { ...layout.xaxis, ...axis },
    yaxis: { ...layout.yaxis, ...axis },
  };
}

async function toggle(figure, button) {
  const [still, plot, failure] = [".still", ".plot", ".failure"].map((s) => figure.querySelector(s));
  const opening = plot.hidden;
  const plotly = await loadPlotly(button.dataset.plotly).catch(() => undefined);
  failure.hidden = Boolean(plotly);
  if (!plotly) return;
  plot.hidden = !opening;
  still.hidden = opening;
  button.setAttribute("aria-pressed", opening);
  if (opening) {
    // Drawn only once visible: in a hidden box Plotly cannot measure its width.
    const { data, layout } = JSON.parse(figure.querySelector("script").textContent);
    await plotly.newPlot(plot, data, themed(layout, figure), { displayModeBar: false, responsive: true });
  }
}

for (const button of document.querySelectorAll("button[data-plotly]")) {
  button.hidden = false;
  button.addEventListener("click", () => toggle(button.closest("figure"), button));
}
