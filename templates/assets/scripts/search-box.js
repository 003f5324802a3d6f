// A combobox over the search index, which is fetched when the box is first used.

import { matches } from "./matching.js";
import { element, loadIndex, pageUrl, t } from "./page.js";

const MOST_SHOWN = 15;
let loading;

function entries() {
  loading ??= loadIndex("search").then(
    (rows) =>
      rows.map(([standard, sample, name, maker, powertrain, figure, url, nameKey, key]) => {
        return { standard, sample, name, maker, powertrain, figure, url, nameKey, key };
      }),
    () => {
      loading = undefined;
    },
  );
  return loading;
}

function option(entry, id) {
  const details = [
    entry.maker,
    entry.powertrain && t(`powertrain.${entry.powertrain}`),
    entry.figure,
  ];
  return element(
    "a",
    { id, role: "option", href: pageUrl(entry.url), tabindex: -1 },
    element("b", {}, entry.name),
    element("span", { class: "source" }, entry.standard, entry.sample && ` · ${t("sample.tag")}`),
    element("span", { class: "small muted" }, details.filter(Boolean).join(" · ")),
  );
}

export function searchBox(form, { accepts = () => true, choose } = {}) {
  const [input, panel, list, status] = ["input", ".results", "[role=listbox]", "[role=status]"].map(
    (selector) => form.querySelector(selector),
  );
  let shown = [];
  let active = -1;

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
    const matching = all ? matches(all, input.value) : [];
    const found = matching.filter(accepts);
    shown = found.slice(0, MOST_SHOWN);
    list.replaceChildren(...shown.map((entry, index) => option(entry, `${list.id}-${index}`)));
    list.hidden = !shown.length;
    const outcome = !found.length
      ? matching.length
        ? "unpickable"
        : "none"
      : found.length > shown.length
        ? "many"
        : "found";
    status.textContent = t(all ? `search.${outcome}` : "search.failed", { n: found.length });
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
    if (shown.length) pick(shown[Math.max(active, 0)]);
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
