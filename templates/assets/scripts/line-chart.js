// Cumulative emissions as SVG. It redraws at each keystroke, without waiting for Plotly.

import { drawing, figure, t } from "./page.js";

const DASHES = ["none", "8 4", "2 4", "12 4 2 4"];
const percent = (share) => `${(share * 100).toFixed(2)}%`;

const stroke = (series) => ({
  stroke: `var(--series-${series})`,
  "stroke-width": 2.5,
  "stroke-dasharray": DASHES[series],
});

export const swatch = (series) =>
  drawing(
    "svg",
    { width: 28, height: 10, "aria-hidden": true },
    drawing("line", { ...stroke(series), x2: 24, y1: 5, y2: 5 }),
  );

function roundStep(atLeast) {
  const power = 10 ** Math.floor(Math.log10(atLeast));
  return [1, 2, 5, 10].map((digit) => digit * power).find((step) => step >= atLeast);
}

export function lineChart(lines, pairs, distance) {
  const most = Math.max(...lines.map((line) => line.at(distance)));
  const step = roundStep(most / 5);
  const steps = Math.floor(most / step) + 1;
  const y = (kg) => percent(1 - kg / (step * steps));
  const levels = Array.from({ length: steps + 1 }, (_, index) => index * step).flatMap((kg) => [
    drawing("line", { class: "grid-line", x2: "100%", y1: y(kg), y2: y(kg) }),
    drawing("text", { x: -6, y: y(kg), dy: 4, "text-anchor": "end" }, kg / 1000),
  ]);
  const marks = ["start", "middle", "end"].map((anchor, half) => {
    const place = { x: percent(half / 2), y: "100%", dy: 18, "text-anchor": anchor };
    return drawing("text", place, figure((distance * half) / 2), anchor === "end" && " km");
  });
  const drawn = lines.map(({ series, at }) =>
    drawing("line", { ...stroke(series), x2: "100%", y1: y(at(0)), y2: y(at(distance)) }),
  );
  const ring = { r: 4.5, fill: "var(--paper)", stroke: "currentColor", "stroke-width": 2 };
  const crossings = pairs
    .filter(({ km }) => km > 0 && km <= distance)
    .map(({ cleaner, km }) =>
      drawing("circle", { ...ring, cx: percent(km / distance), cy: y(cleaner.at(km)) }),
    );
  const unit = drawing("text", { x: -30, y: -14 }, "tCO₂e");
  const attributes = { class: "area", role: "img", "aria-label": t("chart.lifetime") };
  return drawing("svg", attributes, unit, ...levels, ...marks, ...drawn, ...crossings);
}
