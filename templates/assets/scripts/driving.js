// The "for my driving" form, and its answer.

import { crossings, kindOf, lineOf, mixFactor, realShares } from "./estimate.js";
import { lineChart, swatch } from "./line-chart.js";
import { element, embedded, figure, note, notice, t, unit } from "./page.js";

const form = document.querySelector("#driving form");
const answer = document.getElementById("answer");
const factors = embedded("factors");
const { km, years, power, region } = form.elements;
const sources = [...form.querySelectorAll(".mix input")];

function showShares(shares) {
  const named = shares.map(([source, share]) => `${t(`source.${source}`)} ${figure(share * 100)}%`);
  const said = t("driving.real_shares", { shares: named.join(t("site.comma")) });
  document.getElementById("shares").textContent = shares.length ? said : "";
}

export function drivingForm(onChange) {
  const shares = () =>
    sources.map((input) => [input.name, Number(input.value)]).filter(([, share]) => share);
  const ownMix = () => power.value === "mix";
  const ownRegion = () => power.value === "region";
  form.addEventListener("input", onChange);
  form.addEventListener("submit", (event) => event.preventDefault());
  return {
    // Undefined while the form holds something unusable.
    read() {
      const mix = form.querySelector(".mix");
      mix.hidden = mix.disabled = !ownMix();
      if (region) region.closest("div").hidden = !ownRegion();
      showShares(form.checkValidity() ? realShares(shares()) : []);
      if (!form.checkValidity() || (ownMix() && !shares().length)) return undefined;
      const factor = ownMix() ? mixFactor(shares(), factors) : undefined;
      const ratio = ownRegion() ? Number(region.selectedOptions[0].dataset.ratio) : undefined;
      return { yearlyKm: Number(km.value), distance: km.value * years.value, factor, ratio };
    },
    query() {
      const changed = [km, years].filter((input) => input.value !== input.defaultValue);
      const entries = changed.map((input) => [input.name, input.value]);
      const mix = shares().map((pair) => pair.join(":"));
      if (ownRegion()) entries.push(["region", region.value]);
      if (ownMix()) entries.push(["mix", mix.join(",")]);
      return entries;
    },
    write(query) {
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
    },
  };
}

function total(line, distance) {
  // Rounded as the published figure is: to three places, then to two.
  const grams = Number(figure((line.at(distance) * 1000) / distance, 3).replace(/,/g, ""));
  const name = [swatch(line.series), line.vehicle.name, line.vehicle.omissions && " *"];
  const tonnes = element("b", {}, `${figure(line.at(distance) / 1000, 1)} t`);
  const amount = element("dd", { class: "amount" }, tonnes, " ", unit(`${figure(grams, 2)} g/km`));
  return element("div", {}, element("dt", {}, ...name), amount);
}

// Cars of different editions keep their own national factors, as their published footprints do.
function factorsUsed(lines) {
  const charged = lines.filter(({ vehicle }) => vehicle.kwh);
  const used = [...new Set(charged.map(({ factor }) => factor))];
  if (used.length < 2)
    return used.length ? t("driving.factor", { factor: figure(used[0], 4) }) : "";
  const said = used.map((factor) => {
    const names = charged.filter((line) => line.factor === factor).map((line) => line.vehicle.name);
    return t("driving.factor_for", {
      factor: figure(factor, 4),
      names: names.join(t("site.comma")),
    });
  });
  return t("driving.factors", { factors: said.join(" · ") });
}

function verdict(pair, habits) {
  const { cleaner, other, km } = pair;
  const names = { cleaner: cleaner.vehicle.name, other: other.vehicle.name };
  const when = { km: figure(Math.round(km / 100) * 100), years: figure(km / habits.yearlyKm, 1) };
  return element("li", {}, t(`driving.${kindOf(pair, habits)}`, { ...names, ...when }));
}

export function showDriving(vehicles, habits) {
  if (!habits) return answer.replaceChildren(notice(t("driving.invalid")));
  const { distance } = habits;
  const lines = vehicles
    .map((vehicle, series) => ({ ...lineOf(vehicle, habits), series }))
    .filter(({ vehicle }) => !vehicle.leftOut);
  const pairs = crossings(lines);
  const leftOut = vehicles
    .filter((vehicle) => vehicle.leftOut)
    .map((vehicle) => notice(t(`driving.left_out.${vehicle.leftOut}`, vehicle)));
  if (!lines.length) return answer.replaceChildren(...leftOut);
  const cleanestFirst = [...lines].sort((a, b) => a.at(distance) - b.at(distance));
  answer.replaceChildren(
    element("h3", {}, t("driving.heading", { km: figure(distance) })),
    note(factorsUsed(lines)),
    lineChart(lines, pairs, distance),
    element("dl", { class: "facts totals" }, ...cleanestFirst.map((line) => total(line, distance))),
    element("ul", { class: "bullets" }, ...pairs.map((pair) => verdict(pair, habits))),
    lines.some(({ vehicle }) => vehicle.omissions) ? note(t("driving.omissions")) : "",
    ...leftOut,
  );
}
