// A combobox over the search index, which is fetched when the box is first used.

import { entryOf, search } from "./matching.js";
import { element, inEnglish, loadIndex, pageUrl, t } from "./page.js";

const MOST_SHOWN = 15;
let loading;

// Resolves to undefined if the index cannot be fetched; the next call tries again.
export function entries() {
  loading ??= loadIndex("search").then(
    (rows) => rows.map((row) => entryOf(row, inEnglish)),
    () => {
      loading = undefined;
    },
  );
  return loading;
}

export function entryParts(entry) {
  const details = [
    entry.maker,
    entry.powertrain && t(`powertrain.${entry.powertrain}`),
    entry.figure,
  ];
  return [
    element("b", {}, entry.name),
    element("span", { class: "source" }, entry.standard, entry.sample && ` · ${t("sample.tag")}`),
    element("span", { class: "small muted" }, details.filter(Boolean).join(" · ")),
  ];
}

const option = (entry, id) =>
  element(
    "a",
    { id, role: "option", href: pageUrl(entry.url), tabindex: -1 },
    ...entryParts(entry),
  );

export const outcome = (n, word) =>
  t(!n ? "search.none" : word ? "search.without" : "search.found", { n, word });

// With `choose`, the box picks an entry. Without, it leads to a page.
export function searchBox(form, { accepts = () => true, choose } = {}) {
  const [input, panel, list, status] = ["input", ".results", "[role=listbox]", "[role=status]"].map(
    (selector) => form.querySelector(selector),
  );
  let shown = [];
  let active = -1;
  let isClear = false;
  const everything = element("a", { class: "all", href: form.action, tabindex: -1, hidden: "" });
  panel.append(everything);

  function open(isOpen) {
    panel.hidden = !isOpen;
    input.setAttribute("aria-expanded", isOpen && shown.length > 0);
  }

  function highlight(index) {
    list.children[active]?.removeAttribute("aria-selected");
    active = index;
    const chosen = list.children[active];
    chosen?.setAttribute("aria-selected", true);
    chosen?.scrollIntoView({ block: "nearest" });
    input.setAttribute("aria-activedescendant", chosen?.id ?? "");
  }

  async function answer() {
    if (!shown.length) status.textContent = t("search.loading");
    open(Boolean(input.value.trim()));
    const all = await entries();
    const matching = search(all ?? [], input.value);
    const found = matching.found.filter(accepts);
    const n = found.length;
    shown = found.slice(0, MOST_SHOWN);
    everything.search = new URLSearchParams({ q: input.value.trim() });
    everything.textContent = t("search.all", { n });
    everything.hidden = n < 2 || Boolean(choose);
    isClear = matching.isClear;
    list.replaceChildren(...shown.map((entry, index) => option(entry, `${list.id}-${index}`)));
    list.hidden = !shown.length;
    if (!all) status.textContent = t("search.failed");
    else if (!n && matching.found.length) status.textContent = t("search.unpickable");
    else if (choose && n > MOST_SHOWN) status.textContent = t("search.many", { n });
    else status.textContent = outcome(n, matching.dropped);
    highlight(-1);
    open(Boolean(input.value.trim()) && document.activeElement === input);
  }

  function pick(entry) {
    if (!choose) return location.assign(pageUrl(entry.url));
    choose(entry);
    input.value = "";
    open(false);
  }

  input.addEventListener("focus", answer);
  input.addEventListener("input", answer);
  input.addEventListener("blur", () => open(false));
  input.addEventListener("keydown", (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.isComposing) return;
    if (event.key === "Escape") open(false);
    if (!step || !shown.length) return;
    event.preventDefault();
    open(true);
    highlight((Math.max(active, step > 0 ? -1 : 0) + step + shown.length) % shown.length);
  });
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    if (active < 0) await answer();
    if (active < 0 && !isClear && !choose && shown.length) location.assign(everything.href);
    else if (shown.length) pick(shown[Math.max(active, 0)]);
  });
  // Keeps the focus in the box, which would otherwise close the list before the click lands.
  panel.addEventListener("mousedown", (event) => event.preventDefault());
  list.addEventListener("click", (event) => {
    const index = [...list.children].indexOf(event.target.closest("a"));
    if (!choose || index < 0) return;
    event.preventDefault();
    pick(shown[index]);
  });
}
