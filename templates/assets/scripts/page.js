// What every script needs from its page: the site's root, its words, and small DOM helpers.

const { dataset } = document.documentElement;

const words = Object.assign(
  {},
  ...[...document.querySelectorAll("script.words")].map((block) => JSON.parse(block.textContent)),
);

export function t(key, values = {}) {
  if (!(key in words)) throw new Error(`missing message: ${key}`);
  return words[key].replace(/\{(\w+)\}/g, (_, name) => values[name]);
}

export const inEnglish = document.documentElement.lang.startsWith("en");
export const fileUrl = (address) => dataset.root + address;
export const pageUrl = (address) => dataset.root + dataset.folder + address;
export const embedded = (id) => JSON.parse(document.getElementById(id).textContent);
export const partsOf = (parent, ...selectors) =>
  selectors.map((part) => parent.querySelector(part));

// The site may have been built before a rating expired.
export const hasPassed = (day) => Date.now() > Date.parse(`${day}T23:59:59+08:00`);

export function figure(value, places = 0) {
  // A float can sit a hair under an exact half; twelve digits put it back before rounding.
  const halfUp = Math.round(Number((value * 10 ** places).toPrecision(12))) / 10 ** places;
  return halfUp.toFixed(places).replace(/^\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ","));
}

export async function loadJson(name) {
  // Always asks whether it has changed: a stale index would show a stale star.
  const response = await fetch(fileUrl(name), { cache: "no-cache" });
  if (!response.ok) throw new Error(`${name}: ${response.status}`);
  return response.json();
}

// Children that are strings become text nodes, so no name is ever read as markup.
function filled(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children.filter((child) => child || child === 0));
  return node;
}

export const element = (name, attributes = {}, ...children) =>
  filled(document.createElement(name), attributes, children);

export const notice = (text) => element("p", { class: "notice" }, text);
export const note = (text) => element("p", { class: "small muted" }, text);
export const tag = (key) => element("span", { class: "tag" }, t(key));
export const unit = (text) => element("span", { class: "unit" }, text);
export const dotted = (...parts) => parts.filter(Boolean).join(" · ");

export const drawing = (name, attributes = {}, ...children) =>
  filled(document.createElementNS("http://www.w3.org/2000/svg", name), attributes, children);

export function setQuery(entries, { replace = false } = {}) {
  const query = new URLSearchParams(entries).toString().replace(/%2C/g, ",").replace(/%3A/g, ":");
  const search = query && `?${query}`;
  if (search !== location.search) {
    history[replace ? "replaceState" : "pushState"](null, "", location.pathname + search);
  }
}
