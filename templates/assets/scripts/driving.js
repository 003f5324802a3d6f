// The "for my driving" form, and its answer.

import { crossings, kindOf, lineOf, mixFactor, realShares } from "./estimate.js";
import { drawing, element, embedded, figure, fill, note, notice, percent, t } from "./page.js";
import { amount } from "./vehicles.js";

const DASHES = ["none", "8 4", "2 4", "12 4 2 4"];
const answer = document.getElementById("answer");
const form = document.querySelector("#driving form");
const { km, years, power, region, mix, shares: sharesSaid } = form.elements;
const sources = [...mix.querySelectorAll("input")];
const factors = embedded("factors");

const shares = () =>
  sources.map((input) => [input.name, Number(input.value)]).filter(([, share]) => share);

export function drivingQuery() {
  const changed = [km, years].filter((input) => input.value !== input.defaultValue);
  const entries = changed.map((input) => [input.name, input.value]);
  const pairs = shares().map((pair) => pair.join(":"));
  if (power.value === "region") entries.push(["region", region.value]);
  if (power.value === "mix") entries.push(["mix", pairs.join(",")]);
  return entries;
}

export function setDriving(query) {
  for (const input of [km, years]) input.value = query.get(input.name) ?? input.defaultValue;
  const asked = [...(region?.options ?? [])].find(({ value }) => value === query.get("region"));
  if (asked) asked.selected = true;
  power.value = query.has("mix") ? "mix" : asked ? "region" : "grid";
  // A car's page asks for the provinces, whatever the reader chose last time.
  if (region && new URLSearchParams(location.search).get("power") === "region")
    power.value = "region";
  const pairs = query.get("mix")?.split(",") ?? [];
  const given = new Map(pairs.map((pair) => pair.split(":")));
  for (const input of sources)
    input.value = query.has("mix") ? (given.get(input.name) ?? 0) : input.defaultValue;
}

// Shows the fields that apply. Undefined while the form holds something unusable.
function readHabits() {
  const [ownMix, ownRegion] = [power.value === "mix", power.value === "region"];
  mix.hidden = mix.disabled = !ownMix;
  if (region) region.closest("div").hidden = !ownRegion;
  sharesSaid.value = "";
  if (!form.checkValidity() || (ownMix && !shares().length)) return undefined;
  const named = ([source, share]) => `${t(`source.${source}`)} ${figure(share * 100)}%`;
  const listed = realShares(shares()).map(named).join(t("site.comma"));
  sharesSaid.value = t("driving.real_shares", { shares: listed });
  const factor = ownMix ? mixFactor(shares(), factors) : undefined;
  const ratio = ownRegion ? Number(region.selectedOptions[0].dataset.ratio) : undefined;
  return { yearlyKm: Number(km.value), distance: km.value * years.value, factor, ratio };
}

const stroke = (series) => ({
  stroke: `var(--series-${series})`,
  "stroke-width": 2.5,
  "stroke-dasharray": DASHES[series],
});

function swatch(series) {
  const line = drawing("line", stroke(series), { x2: 24, y1: 5, y2: 5 });
  return drawing("svg", { width: 28, height: 10, "aria-hidden": true }, line);
}

function roundStep(atLeast) {
  const power = 10 ** Math.floor(Math.log10(atLeast));
  return [1, 2, 5, 10].map((digit) => digit * power).find((step) => step >= atLeast);
}

// It redraws at each keystroke, without waiting for Plotly.
function lineChart(lines, pairs, distance) {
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
    drawing("line", stroke(series), { x2: "100%", y1: y(at(0)), y2: y(at(distance)) }),
  );
  const ring = { r: 4.5, fill: "var(--paper)", stroke: "currentColor", "stroke-width": 2 };
  const rings = pairs
    .filter(({ km }) => km > 0 && km <= distance)
    .map(({ cleaner, km }) => ({ cx: percent(km / distance), cy: y(cleaner.at(km)) }))
    .map((place) => drawing("circle", ring, place));
  const unit = drawing("text", { x: -30, y: -14 }, "tCO₂e");
  const attributes = { class: "area", role: "img", "aria-label": t("chart.lifetime") };
  return drawing("svg", attributes, unit, levels, marks, drawn, rings);
}

function total(line, distance) {
  // Rounded as the published figure is: to three places, then to two.
  const grams = Number(figure((line.at(distance) * 1000) / distance, 3).replace(/,/g, ""));
  const name = [swatch(line.series), line.vehicle.name, line.vehicle.omissions && " *"];
  const figures = amount(`${figure(line.at(distance) / 1000, 1)} t`, `${figure(grams, 2)} g/km`);
  return element("div", element("dt", name), element("dd", figures));
}

// Cars of different editions keep their own national factors, as their published footprints do.
function factorsUsed(lines) {
  const charged = lines.filter(({ vehicle }) => vehicle.kwh);
  const used = [...new Set(charged.map(({ factor }) => factor))];
  if (used.length < 2)
    return used.length ? t("driving.factor", { factor: figure(used[0], 4) }) : "";
  const said = used.map((factor) => {
    const own = charged.filter((line) => line.factor === factor);
    const names = own.map((line) => line.vehicle.name).join(t("site.comma"));
    return t("driving.factor_for", { factor: figure(factor, 4), names });
  });
  return t("driving.factors", { factors: said.join(" · ") });
}

function verdict(pair, habits) {
  const { cleaner, other, km } = pair;
  const names = { cleaner: cleaner.vehicle.name, other: other.vehicle.name };
  const when = { km: figure(Math.round(km / 100) * 100), years: figure(km / habits.yearlyKm, 1) };
  return element("li", t(`driving.${kindOf(pair, habits)}`, { ...names, ...when }));
}

export function showDriving(vehicles) {
  const habits = readHabits();
  if (!habits) return fill(answer, notice(t("driving.invalid")));
  const { distance } = habits;
  const lines = vehicles
    .map((vehicle, series) => ({ ...lineOf(vehicle, habits), series }))
    .filter(({ vehicle }) => !vehicle.leftOut);
  const pairs = crossings(lines);
  const whyLeftOut = (car) => notice(t(`driving.left_out.${car.leftOut}`, car));
  const leftOut = vehicles.filter((car) => car.leftOut).map(whyLeftOut);
  if (!lines.length) return fill(answer, leftOut);
  const cleanestFirst = [...lines].sort((a, b) => a.at(distance) - b.at(distance));
  fill(
    answer,
    element("h3", t("driving.heading", { km: figure(distance) })),
    note(factorsUsed(lines)),
    lineChart(lines, pairs, distance),
    element("dl.facts.totals", ...cleanestFirst.map((line) => total(line, distance))),
    element("ul.bullets", ...pairs.map((pair) => verdict(pair, habits))),
    lines.some(({ vehicle }) => vehicle.omissions) && note(t("driving.omissions")),
    leftOut,
  );
}
