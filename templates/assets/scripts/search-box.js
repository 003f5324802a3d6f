// A combobox over the search index, which is fetched when the box is first used.

import { entriesOf, search } from "./matching.js";
import { dotted, element, inEnglish, loadJson, note, pageUrl, partsOf, t, unit } from "./page.js";

const MOST_SHOWN = 15;
let loading;

// Resolves to undefined if the index cannot be fetched; the next call tries again.
export function entries() {
  loading ??= loadJson("index/search.json").then((index) => entriesOf(index, inEnglish));
  return loading.catch(() => {
    loading = undefined;
  });
}

export function entryLink(entry, attributes) {
  const powertrain = entry.powertrain && t(`powertrain.${entry.powertrain}`);
  const name = element("b", entry.name, " ", entry.tag && element("span.tag", t(entry.tag)));
  const source = unit(dotted(entry.standard, entry.sample && t("sample.tag")));
  const details = note(dotted(entry.maker, powertrain, entry.figure, entry.edition));
  const text = element("div.row-name", element("p.split", name, source), details);
  return element("a.row", { href: pageUrl(entry.url) }, attributes, text);
}

export function outcome({ isUnknown, isInexact, dropped }, n, query) {
  const known = isInexact ? "inexact" : "found";
  const key = !n ? "none" : dropped ? "without" : isUnknown ? "unrated" : known;
  return t(`search.${key}`, { n, word: dropped, query: query.trim() });
}

// With `choose`, the box picks an entry. Without, it leads to a page.
export function searchBox(form, { accepts = () => true, choose } = {}) {
  const [input, panel] = partsOf(form, "input", ".results");
  const [status, list, everything] = panel.children;
  const option = (entry, n) => entryLink(entry, { id: list.id + n, role: "option", tabindex: -1 });
  let shown = [];
  let active = -1;
  let meant = [];
  let isComposing = false; // an input method's letters are not yet the reader's query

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

  async function answer(event) {
    isComposing = Boolean(event.isComposing);
    if (!shown.length) status.textContent = t("search.loading");
    open(Boolean(input.value.trim()));
    const all = await entries();
    const matching = search(all ?? [], input.value);
    const found = matching.found.filter(accepts);
    const n = found.length;
    shown = found.slice(0, MOST_SHOWN);
    everything.href = `${form.action}?${new URLSearchParams({ q: input.value.trim() })}`;
    everything.textContent = t("search.all", { n });
    everything.hidden = n < 2 || Boolean(choose);
    meant = matching.meant.filter(accepts);
    list.replaceChildren(...shown.map(option));
    list.hidden = !shown.length;
    const isUnpickable = !matching.isUnknown && (!n || (matching.meant.length && !meant.length));
    if (!all) status.textContent = t("search.failed");
    else if (isComposing && matching.isUnknown) status.textContent = t("search.typing");
    else if (isUnpickable) status.textContent = t("search.unpickable");
    else if (choose && !matching.isUnknown && !matching.isInexact && meant.length !== 1)
      status.textContent = t(n > MOST_SHOWN ? "search.many" : "search.choose", { n });
    else status.textContent = outcome(matching, n, input.value);
    highlight(-1);
    open(Boolean(input.value.trim()) && document.activeElement === input);
  }

  function pick(entry) {
    if (!choose) return location.assign(pageUrl(entry.url));
    choose(entry);
    input.value = "";
    open(false);
  }

  for (const kind of ["focus", "input", "compositionend"]) input.addEventListener(kind, answer);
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
    if (isComposing) return;
    if (active >= 0) return pick(shown[active]);
    await answer(event);
    if (meant.length === 1) pick(meant[0]);
    else if (!choose && shown.length) location.assign(everything.href);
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
