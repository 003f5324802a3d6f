// Plotly is large, so it is fetched only when a chart needs it.

let loading;

// Resolves to undefined if it cannot be fetched; the next call tries again.
export function loadPlotly(source) {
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
export function draw(plotly, box, { data, layout }) {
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
