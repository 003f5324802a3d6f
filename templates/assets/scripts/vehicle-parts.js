// The pieces that show a vehicle from the index, as partials/ratings.html does on the server.

import { element, figure, fileUrl, inEnglish, loadIndex, pageUrl, t } from "./page.js";

export async function loadVehicles() {
  const vehicles = await loadIndex("vehicles");
  for (const vehicle of vehicles) {
    if (inEnglish) Object.assign(vehicle, vehicle.en);
    vehicle.brand ??= vehicle.maker;
    vehicle.brandName ??= vehicle.makerName;
  }
  return vehicles;
}

export function picture({ photo, silhouette }) {
  const shape = document.getElementById(`silhouette-${silhouette}`).content.firstElementChild;
  const box = { class: "picture small", alt: "", width: 480, height: 300, loading: "lazy" };
  return photo ? element("img", { ...box, src: fileUrl(photo) }) : shape.cloneNode(true);
}

export const stars = (count) =>
  document.getElementById("stars").content.children[count - 1].cloneNode(true);

export const nameLink = (vehicle) => element("a", { href: pageUrl(vehicle.url) }, vehicle.name);

export const sampleTag = (vehicle) =>
  vehicle.sample && element("span", { class: "tag" }, t("sample.tag"));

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
  const small = (text) => element("span", { class: "small muted" }, text);
  const mass = vehicle.mass && `${vehicle.mass}\u00a0kg`;
  const powertrain = t(`powertrain.${vehicle.powertrain}`);
  const details = [vehicle.brandName, powertrain, mass, t("vehicle.rated_in", vehicle), extra];
  const rating = vehicle.stars
    ? [stars(vehicle.stars), " ", small(t("unit.points", { n: figure(vehicle.total, 2) }))]
    : [element("span", { class: "muted" }, t("stars.unrated"))];
  const carbon = vehicle.grams
    ? [element("b", {}, figure(vehicle.grams, 2)), " ", element("span", { class: "unit" }, "g/km")]
    : [small(t("vehicle.no_footprint"))];
  const name = [
    nameLink(vehicle),
    " ",
    sampleTag(vehicle),
    vehicle.replaced && element("span", { class: "tag" }, t("listed.replaced")),
    small(details.filter(Boolean).join(" · ")),
  ];
  return element(
    "li",
    { class: "row pictured" },
    picture(vehicle),
    element("div", { class: "row-name" }, ...name),
    element("div", { class: "row-rating" }, ...rating),
    element("div", { class: "row-carbon" }, ...carbon),
  );
}
