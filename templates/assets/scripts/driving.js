// The "for my driving" form, and its answer.

import { crossings, lineOf, mixFactor } from "./estimate.js";
import { lineChart, swatch } from "./line-chart.js";
import { element, embedded, figure, t } from "./page.js";

const form = document.querySelector("#driving form");
const answer = document.getElementById("answer");
const factors = embedded("factors");
const { km, years, power } = form.elements;
const sources = [...form.querySelectorAll(".mix input")];

export function drivingForm(onChange) {
  const shares = () =>
    sources.map((each) => [each.name, Number(each.value)]).filter(([, share]) => share);
  const ownMix = () => power.value === "mix";
  form.addEventListener("input", onChange);
  form.addEventListener("submit", (event) => event.preventDefault());
  return {
    // Undefined while the form holds something unusable.
    read() {
      const mix = form.querySelector(".mix");
      mix.hidden = mix.disabled = !ownMix();
      if (!form.checkValidity() || (ownMix() && !shares().length)) return undefined;
      const factor = ownMix() ? mixFactor(shares(), factors) : undefined;
      return { yearlyKm: Number(km.value), distance: km.value * years.value, factor };
    },
    query: () => [
      ...[km, years]
        .filter((each) => each.value !== each.defaultValue)
        .map((each) => [each.name, each.value]),
      ...(ownMix()
        ? [
            [
              "mix",
              shares()
                .map((pair) => pair.join(":"))
                .join(","),
            ],
          ]
        : []),
    ],
    write(query) {
      for (const input of [km, years]) input.value = query.get(input.name) ?? input.defaultValue;
      power.value = query.has("mix") ? "mix" : "grid";
      const given = new Map(
        query
          .get("mix")
          ?.split(",")
          .map((pair) => pair.split(":")),
      );
      for (const input of sources)
        input.value = query.has("mix") ? (given.get(input.name) ?? 0) : input.defaultValue;
    },
  };
}

function total(line, distance) {
  // Rounded as the published figure is: to three places, then to two.
  const grams = Number(figure((line.at(distance) * 1000) / distance, 3).replace(/,/g, ""));
  return element(
    "li",
    { "data-vehicle": line.vehicle.slug },
    element("span", {}, swatch(line.series), line.vehicle.name),
    element(
      "span",
      { class: "row-carbon" },
      element("b", {}, `${figure(line.at(distance) / 1000, 1)} t`),
      element("span", { class: "unit" }, ` ${figure(grams, 2)} g/km`),
    ),
  );
}

function verdict({ cleaner, other, level, km }, { distance, yearlyKm }) {
  const kind = level ? "level" : km === 0 ? "always" : km <= distance ? "overtakes" : "later";
  const names = { cleaner: cleaner.vehicle.name, other: other.vehicle.name };
  const when = { km: figure(Math.round(km / 100) * 100), years: figure(km / yearlyKm, 1) };
  return element("li", {}, t(`driving.${kind}`, { ...names, ...when }));
}

export function showDriving(vehicles, habits) {
  const notice = (text) => element("p", { class: "notice" }, text);
  if (!habits) return answer.replaceChildren(notice(t("driving.invalid")));
  const { distance, factor } = habits;
  const lines = vehicles
    .map((vehicle, series) => ({ ...lineOf(vehicle, factor), series }))
    .filter(({ vehicle }) => !vehicle.leftOut);
  const pairs = crossings(lines);
  const results = lines.length && [
    element("h3", {}, t("driving.heading", { km: figure(distance) })),
    element(
      "p",
      { class: "small muted" },
      t("driving.factor", { factor: figure(factor ?? lines[0].vehicle.grid, 4) }),
    ),
    lineChart(lines, pairs, distance),
    element(
      "ol",
      { class: "totals" },
      ...[...lines]
        .sort((a, b) => a.at(distance) - b.at(distance))
        .map((line) => total(line, distance)),
    ),
    element("ul", { class: "verdicts" }, ...pairs.map((pair) => verdict(pair, habits))),
  ];
  const leftOut = vehicles
    .filter((each) => each.leftOut)
    .map((each) => notice(t(`driving.left_out.${each.leftOut}`, { name: each.name })));
  answer.replaceChildren(...(results || []), ...leftOut);
}
