// Filters and sorts the whole catalogue. The address holds the state, so Back and sharing work.

import { bodyName, className, element, figure, loadIndex, setQuery, t } from "./page.js";
import { row } from "./vehicle-parts.js";

const PER_PAGE = 20;
const FIRST_SCREEN = 6;
const form = document.getElementById("finder");
const [plain, live] = ["plain", "live"].map((id) => document.getElementById(id));
const [count, list, more] = ["[role=status]", "ul", "button"].map((s) => live.querySelector(s));
const inOrder = new Intl.Collator("zh", { numeric: true }).compare;

const orders = {};
const afterPaint = (work) => requestAnimationFrame(() => setTimeout(work, 10));

const FILTERS = {
  powertrain: (value) => t(`powertrain.${value}`),
  body: bodyName,
  class: className,
  maker: String,
  year: String,
  stars: (value) => t("stars.count", { n: value }),
};

function fillChoices(vehicles) {
  for (const [name, label] of Object.entries(FILTERS)) {
    const values = [...new Set(vehicles.map((each) => each[name]))].filter(Boolean).sort(inOrder);
    if (name === "year" || name === "stars") values.reverse();
    form.elements[name].append(
      ...values.map((value) => element("option", { value }, label(value))),
    );
  }
}

// The index is newest first. A vehicle without the figure goes last.
function sorted(vehicles, by) {
  if (!by) return vehicles;
  const value = (each) =>
    by === "grams" ? -each.grams : by === "total" ? each.total : each.scores[by];
  const keys = Float64Array.from(vehicles, (each) => value(each) ?? Number.NaN).map((key) =>
    Number.isNaN(key) ? -Number.MAX_VALUE : key,
  );
  const order = Uint32Array.from(keys.keys()).sort((a, b) => keys[b] - keys[a] || a - b);
  return Array.from(order, (index) => vehicles[index]);
}

function show(vehicles) {
  const query = new URLSearchParams(location.search);
  for (const select of form.querySelectorAll("select")) {
    const value = query.get(select.name) ?? "";
    select.value = value;
    if (select.selectedIndex >= 0) continue;
    // A value from a stale link is shown, so that the reader sees why nothing fits.
    if (select.name !== "sort") select.append(element("option", { value }, value));
    select.value = select.name === "sort" ? "" : value;
  }
  const wanted = [...query].filter(([name, value]) => value && Object.keys(FILTERS).includes(name));
  const by = form.elements.sort.value;
  orders[by] ??= sorted(vehicles, by);
  const narrowed = (some, [name, value]) => some.filter((each) => `${each[name]}` === value);
  const found = wanted.reduce(narrowed, orders[by]);
  const length = PER_PAGE * Math.max(1, Number(query.get("pages")) || 1);
  const score = ({ scores }) =>
    typeof scores[by] === "number" && `${t(`item.${by}`)} ${figure(scores[by], 2)}`;
  const rows = (from, to) => found.slice(from, to).map((each) => row(each, score(each)));
  const first = length > PER_PAGE ? length : FIRST_SCREEN;
  const inSight = rows(0, first);
  list.replaceChildren(...inSight);
  // On a slow phone the rest would hold up the rows that are in sight.
  afterPaint(() => inSight[0]?.isConnected && list.append(...rows(first, length)));
  list.hidden = !found.length;
  count.textContent = t(found.length ? "finder.count" : "finder.none", { n: found.length });
  more.hidden = found.length <= length;
}

async function start() {
  const vehicles = await loadIndex("vehicles").catch(() => undefined);
  form.hidden = !vehicles; // without the index, the plain list stays
  if (!vehicles) return;
  const chosen = () => [...new FormData(form)].filter(([, value]) => value);
  const go = (entries, options) => {
    setQuery(entries, options);
    show(vehicles);
  };
  fillChoices(vehicles);
  show(vehicles);
  form.querySelector("fieldset").disabled = false;
  plain.remove();
  live.hidden = false;
  form.addEventListener("change", () => go(chosen()));
  form.addEventListener("reset", () => go([]));
  more.addEventListener("click", () => {
    const shown = Math.max(PER_PAGE, list.children.length);
    go([...chosen(), ["pages", shown / PER_PAGE + 1]], { replace: true });
    list.children[shown].querySelector("a").focus();
  });
  window.addEventListener("popstate", () => show(vehicles));
}

form.hidden = false;
start();
