// The pieces that show a vehicle from the index, as partials/ratings.html does on the server.

import {
  dotted,
  element,
  figure,
  fileUrl,
  inEnglish,
  loadJson,
  note,
  pageUrl,
  t,
  tag,
  unit,
} from "./page.js";

// Resolves to undefined if the index cannot be fetched.
export async function loadVehicles() {
  const vehicles = await loadJson("index/vehicles.json").catch(() => undefined);
  for (const vehicle of vehicles ?? []) {
    if (inEnglish) Object.assign(vehicle, vehicle.en);
    vehicle.brand ??= vehicle.maker;
    vehicle.brandName ??= vehicle.makerName;
  }
  return vehicles;
}

export function picture({ photo, silhouette }) {
  const shape = document.getElementById(`silhouette-${silhouette}`).content.firstElementChild;
  const box = { class: "picture", alt: "", width: 480, height: 300, loading: "lazy" };
  return photo ? element("img", { ...box, src: fileUrl(photo) }) : shape.cloneNode(true);
}

export const stars = (count) =>
  document.getElementById("stars").content.children[count - 1].cloneNode(true);

export function rowName(vehicle, details) {
  const link = element("a", { href: pageUrl(vehicle.url) }, vehicle.name);
  const tags = [vehicle.sample && tag("sample.tag"), vehicle.replaced && tag("listed.replaced")];
  return element("div", { class: "row-name" }, link, " ", ...tags, note(details));
}

export function editionName({ draft, editionYear, own, editionTitle, edition }) {
  const name = t(draft ? "edition.draft" : "edition.final", { year: editionYear });
  return own ? `${name} · ${editionTitle?.[inEnglish ? "en" : "zh"] ?? edition}` : name;
}

// Parts vehicles by edition, the latest first. Within each, their order is kept.
export function byEdition(vehicles) {
  const parts = new Map();
  for (const vehicle of vehicles) {
    if (!parts.has(vehicle.edition)) parts.set(vehicle.edition, []);
    parts.get(vehicle.edition).push(vehicle);
  }
  const recency = ([first]) =>
    `${first.editionYear}${+!first.draft}${+!!first.own}${first.edition}`;
  return [...parts.values()].sort((a, b) => (recency(a) < recency(b) ? 1 : -1));
}

export function row(vehicle, extra) {
  const mass = vehicle.mass && `${vehicle.mass}\u00a0kg`;
  const powertrain = t(`powertrain.${vehicle.powertrain}`);
  const details = dotted(
    vehicle.brandName,
    powertrain,
    mass,
    t("vehicle.rated_in", vehicle),
    extra,
  );
  const points = () => unit(t("unit.points", { n: figure(vehicle.total, 2) }));
  const rating = vehicle.stars
    ? element("p", {}, stars(vehicle.stars), " ", points())
    : element("p", { class: "muted" }, t("stars.unrated"));
  const carbon = vehicle.grams
    ? element(
        "p",
        { class: "amount" },
        element("b", {}, figure(vehicle.grams, 2)),
        " ",
        unit("g/km"),
      )
    : note(t("vehicle.no_footprint"));
  const figures = element("div", { class: "row-figures" }, rating, carbon);
  return element("li", { class: "row" }, picture(vehicle), rowName(vehicle, details), figures);
}
