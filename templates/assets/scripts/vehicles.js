// The pieces that show a vehicle from the index, as partials/ratings.html does on the server.

import { dotted, element, figure, fileUrl, inEnglish, loadJson, note, pageUrl, t } from "./page.js";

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
  const box = { alt: "", width: 480, height: 300, loading: "lazy" };
  return photo ? element("img.picture", box, { src: fileUrl(photo) }) : shape.cloneNode(true);
}

export const stars = (count) =>
  document.getElementById("stars").content.children[count - 1].cloneNode(true);

export function rowName(vehicle, details) {
  const tag = (key) => element("span.tag", t(key));
  const link = element("a", { href: pageUrl(vehicle.url) }, vehicle.name);
  const tags = [vehicle.sample && tag("sample.tag"), vehicle.replaced && tag("listed.replaced")];
  return element("div.row-name", link, " ", tags, note(details));
}

export function editionName({ draft, editionYear, own, editionTitle, edition }) {
  const name = t(draft ? "edition.draft" : "edition.final", { year: editionYear });
  return own ? `${name} · ${editionTitle?.[inEnglish ? "en" : "zh"] ?? edition}` : name;
}

// One vehicle for each edition, the latest edition first.
export function onePerEdition(vehicles) {
  const recency = (car) => `${car.editionYear}${+!car.draft}${+!!car.own}${car.edition}`;
  const examples = new Map(vehicles.map((car) => [car.edition, car]));
  return [...examples.values()].sort((a, b) => (recency(a) < recency(b) ? 1 : -1));
}

export const amount = (value, unit) =>
  element("p.amount", element("b", value), " ", element("span.unit", unit));

export function row(car, extra) {
  const kind = dotted(t(`powertrain.${car.powertrain}`), car.mass && `${car.mass}\u00a0kg`);
  const name = rowName(car, dotted(car.brandName, kind, t("vehicle.rated_in", car), extra));
  const points = car.stars && element("span.unit", t("unit.points", { n: figure(car.total, 2) }));
  const rating = element("p.muted", car.stars ? stars(car.stars) : t("stars.unrated"), " ", points);
  const carbon = car.grams ? amount(figure(car.grams, 2), "g/km") : note(t("vehicle.no_footprint"));
  return element("li.row", picture(car), name, element("div.row-figures", rating, carbon));
}
