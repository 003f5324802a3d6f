// Filters and sorts the whole catalogue. The address holds the state, so Back and sharing work.

import { choicesOf, valuesIn } from "./filters.js";
import { element, embedded, figure, partsOf, setQuery, t } from "./page.js";
import { byEdition, editionName, loadVehicles, row } from "./vehicle-parts.js";

const PER_PAGE = 20;
const FIRST_SCREEN = 6;
const form = document.getElementById("finder");
const [plain, live] = ["plain", "live"].map((id) => document.getElementById(id));
const [count, list, more] = partsOf(live, "[role=status]", "ul", "button");
const inOrder = new Intl.Collator("zh", { numeric: true }).compare;

const orders = {};
const afterPaint = (work) => requestAnimationFrame(() => setTimeout(work, 10));

const LABELS = {
  powertrain: (vehicle) => t(`powertrain.${vehicle.powertrain}`),
  body: (vehicle) => vehicle.bodyName,
  class: (vehicle) => vehicle.className,
  brand: (vehicle) => vehicle.brandName,
  maker: (vehicle) => vehicle.makerName,
  year: (vehicle) => vehicle.year && `${vehicle.year}`,
  stars: (vehicle) => t("stars.count", { n: vehicle.stars }),
};
const ITEMS = embedded("items");
const SPELLINGS = embedded("spellings");
const USUAL_SETS = {
  powertrain: [["phev,erev", t("finder.plug_in_hybrids")]],
  stars: ["4,5", "3,4,5"].map((set) => [set, t("finder.at_least", { n: set[0] })]),
};

// A filter grows to show what is chosen in it.
function choose(select, value) {
  select.value = value;
  select.selectedIndex = Math.max(0, select.selectedIndex);
  const inLetters = select.selectedOptions[0].text.replace(/[^ -~]/g, "  "); // Chinese takes two
  select.parentElement.style.setProperty("--letters", inLetters.length);
}

// Returns a function that shows the address's text in the filter, and gives the values in it.
function filterFor(name, vehicles) {
  const select = form.elements[name];
  const { labels, spellings } = choicesOf(vehicles, name, LABELS[name], SPELLINGS[name]);
  const by = ["brand", "maker", "body"].includes(name) ? 1 : 0;
  const singles = [...labels].sort((a, b) => inOrder(a[by], b[by]));
  if (name === "year" || name === "stars") singles.reverse();
  const usual = new Map([["", t("finder.any")], ...(USUAL_SETS[name] ?? []), ...singles]);
  const option = ([value, label]) => element("option", { value }, label);
  let showing;
  return (text) => {
    const values = valuesIn(text, spellings);
    if (text === showing) return values;
    showing = text;
    // A value from a stale link is shown, so that the reader sees why nothing fits.
    const value = usual.has(text) || !values.length ? text : values.join(",");
    const label = values.map((chosen) => labels.get(chosen)).join(t("finder.or")) || text;
    select.replaceChildren(
      ...[...(usual.has(value) ? [] : [[value, label]]), ...usual].map(option),
    );
    const others = singles
      .filter(([other]) => values.length && !values.includes(other))
      .map(([other, label]) => option([`${value},${other}`, `+ ${label}`]));
    if (others.length) select.append(element("optgroup", { label: t("finder.also") }, ...others));
    choose(select, value);
    return values;
  };
}

// The index is newest first. A vehicle without the figure goes last.
function sorted(vehicles, by) {
  if (!by) return vehicles;
  const value = (car) =>
    by === "grams" ? -car.grams : by === "total" ? car.total : car.scores[by];
  const keys = Float64Array.from(vehicles, (car) => value(car) ?? Number.NaN).map((key) =>
    Number.isNaN(key) ? -Number.MAX_VALUE : key,
  );
  const order = Uint32Array.from(keys.keys()).sort((a, b) => keys[b] - keys[a] || a - b);
  return Array.from(order, (index) => vehicles[index]);
}

function show(vehicles, filters) {
  const query = new URLSearchParams(location.search);
  const { sort } = form.elements;
  choose(sort, query.get("sort") ?? "");
  const by = sort.value;
  orders[by] ??= byEdition(sorted(vehicles, by));
  const hasEditions = orders[by].length > 1;
  let found = [].concat(...orders[by]);
  for (const [name, showing] of filters) {
    const text = query.getAll(name).filter(Boolean).join(",");
    const values = showing(text);
    if (text) found = found.filter((car) => values.includes(`${car[name]}`));
  }
  const length = PER_PAGE * Math.max(1, Number(query.get("pages")) || 1);
  const score = ({ scores }) =>
    typeof scores[by] === "number" && `${ITEMS[by]} ${figure(scores[by], 2)}`;
  const rows = (from, to) =>
    found.slice(from, to).flatMap((car, index) => {
      const opensEdition = hasEditions && car.edition !== found[from + index - 1]?.edition;
      const heading = opensEdition ? [element("li", { class: "edition" }, editionName(car))] : [];
      return [...heading, row(car, score(car))];
    });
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
  const vehicles = await loadVehicles();
  form.hidden = !vehicles; // without the index, the plain list stays
  if (!vehicles)
    return plain.before(element("p", { class: "notice", role: "alert" }, t("finder.failed")));
  const filters = Object.keys(LABELS)
    .filter((name) => form.elements[name])
    .map((name) => [name, filterFor(name, vehicles)]);
  const chosen = () => [...new FormData(form)].filter(([, value]) => value);
  const go = (entries, options) => {
    setQuery(entries, options);
    show(vehicles, filters);
  };
  show(vehicles, filters);
  form.querySelector("fieldset").disabled = false;
  plain.remove();
  live.hidden = false;
  form.addEventListener("change", () => go(chosen()));
  form.addEventListener("reset", (event) => {
    event.preventDefault(); // `show` resets each filter
    go([]);
  });
  more.addEventListener("click", () => {
    const shown = Math.max(PER_PAGE, list.querySelectorAll(".row").length);
    go([...chosen(), ["pages", shown / PER_PAGE + 1]], { replace: true });
    list.querySelectorAll(".row")[shown].querySelector("a").focus();
  });
  window.addEventListener("popstate", () => show(vehicles, filters));
}

form.hidden = false;
start();
