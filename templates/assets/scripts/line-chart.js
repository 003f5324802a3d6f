// Cumulative emissions as SVG. It redraws at each keystroke, without waiting for Plotly.

import { drawing, figure, t } from "./page.js";

const DASHES = ["none", "8 4", "2 4", "12 4 2 4"];
const percent = (share) => `${(share * 100).toFixed(2)}%`;

const stroke = (series) => ({
  class: `series-${series}`,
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
  const label = (attributes, text) =>
    drawing("text", { fill: "currentColor", ...attributes }, text);

  const levels = Array.from({ length: steps + 1 }, (_, index) => index * step).flatMap(
    (kg, index) => [
      drawing("line", { class: "grid-line", x2: "100%", y1: y(kg), y2: y(kg) }),
      index > 0 && label({ y: y(kg), dy: -4 }, `${kg / 1000}${index === steps ? " tCO₂e" : ""}`),
    ],
  );
  const marks = ["start", "middle", "end"].map((anchor, half) =>
    label(
      { x: percent(half / 2), y: "100%", dy: 18, "text-anchor": anchor },
      `${figure((distance * half) / 2)}${anchor === "end" ? " km" : ""}`,
    ),
  );
  const drawn = lines.map((line) =>
    drawing("line", {
      ...stroke(line.series),
      x2: "100%",
      y1: y(line.upfront),
      y2: y(line.at(distance)),
    }),
  );
  const dots = pairs
    .filter(({ km }) => km > 0 && km <= distance)
    .map(({ cleaner, km }) =>
      drawing("circle", {
        class: "crossing",
        cx: percent(km / distance),
        cy: y(cleaner.at(km)),
        r: 4.5,
      }),
    );
  const plot = { y: 20, width: "100%", height: 220, overflow: "visible" };
  return drawing(
    "svg",
    { width: "100%", height: 264, role: "img", "font-size": 12, "aria-label": t("chart.lifetime") },
    drawing("svg", plot, ...levels.filter(Boolean), ...marks, ...drawn, ...dots),
  );
}
