// What every script needs from its page: the site's root, its words, and small DOM helpers.

const { dataset } = document.documentElement;

const blocks = [...document.querySelectorAll("script.words")];
const words = Object.assign({}, ...blocks.map((block) => JSON.parse(block.textContent)));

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

// A part is a child, a list of children, or an object of attributes. Empty parts are left out.
// Strings become text nodes, so no name is ever read as markup.
export function fill(node, ...parts) {
  node.replaceChildren();
  for (const part of parts.flat()) {
    if (part?.constructor === Object) for (const name in part) node.setAttribute(name, part[name]);
    else if (part || part === 0) node.append(part);
  }
  return node;
}

// The selector is a tag with any classes, such as "p.small.muted".
export function element(selector, ...parts) {
  const [name, ...classes] = selector.split(".");
  const node = document.createElement(name);
  node.classList.add(...classes);
  return fill(node, ...parts);
}

export const drawing = (name, ...parts) =>
  fill(document.createElementNS("http://www.w3.org/2000/svg", name), ...parts);

export const notice = (text) => element("p.notice", text);
export const note = (text) => element("p.small.muted", text);
export const unit = (text) => element("span.unit", text);
export const dotted = (...parts) => parts.filter(Boolean).join(" · ");
export const percent = (share) => `${(share * 100).toFixed(2)}%`;

export function setQuery(entries, { replace = false } = {}) {
  const query = new URLSearchParams(entries).toString().replace(/%2C/g, ",").replace(/%3A/g, ":");
  const search = query && `?${query}`;
  if (search === location.search) return;
  history[replace ? "replaceState" : "pushState"](null, "", location.pathname + search);
}
