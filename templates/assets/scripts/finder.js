// Filters and sorts the whole catalogue. The address holds the state, so Back and sharing work.

import { choicesOf, valuesIn } from "./filters.js";
import { element, embedded, figure, fill, partsOf, setQuery, t } from "./page.js";
import { editionName, loadVehicles, onePerEdition, row } from "./vehicles.js";

const PER_PAGE = 20;
const FIRST_SCREEN = 6;
const [form, plain, live] = partsOf(document, "#finder", "#plain", "#live");
const [count, list, more] = partsOf(live, "[role=status]", "ul", "button");
const inOrder = new Intl.Collator("zh", { numeric: true }).compare;
const ITEMS = embedded("items");
const SPELLINGS = embedded("spellings");
const USUAL_SETS = {
  powertrain: [["phev,erev", t("finder.plug_in_hybrids")]],
  stars: ["4,5", "3,4,5"].map((set) => [set, t("finder.at_least", { n: set[0] })]),
};

function labelOf(vehicle, name) {
  if (name === "stars") return t("stars.count", { n: vehicle.stars });
  if (name === "powertrain") return t(`powertrain.${vehicle.powertrain}`);
  return vehicle[`${name}Name`] ?? `${vehicle[name]}`;
}

// A filter grows to show what is chosen in it.
function choose(select, value) {
  select.value = value;
  select.selectedIndex = Math.max(0, select.selectedIndex);
  const inLetters = select.selectedOptions[0].text.replace(/[^ -~]/g, "  "); // Chinese takes two
  select.parentElement.style.setProperty("--letters", inLetters.length);
}

// Returns a function that shows the address's text in the filter, and gives the values in it.
function filterFor(select, vehicles) {
  const { name } = select;
  const { labels, spellings } = choicesOf(vehicles, name, labelOf, SPELLINGS[name]);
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
    const others = singles
      .filter(([other]) => values.length && !values.includes(other))
      .map(([other, label]) => option([`${value},${other}`, `+ ${label}`]));
    const also = others.length > 0 && element("optgroup", { label: t("finder.also") }, others);
    fill(select, !usual.has(value) && option([value, label]), [...usual].map(option), also);
    choose(select, value);
    return values;
  };
}

// The index is newest first. A vehicle without the figure goes last.
function sorted(vehicles, by) {
  const scoreOf = (car) => (by === "total" ? car.total : car.scores[by]);
  const value = (car) => (by === "grams" ? car.grams && -car.grams : scoreOf(car));
  const keys = Float64Array.from(vehicles, (car) => value(car) ?? -Number.MAX_VALUE);
  const order = Uint32Array.from(keys.keys()).sort((a, b) => keys[b] - keys[a] || a - b);
  return Array.from(order, (index) => vehicles[index]);
}

// Returns a function that shows the vehicles that the address asks for.
function finderOf(vehicles) {
  const selects = [...form.querySelectorAll("select:not(#sort)")];
  const filters = selects.map((select) => [select.name, filterFor(select, vehicles)]);
  const editions = onePerEdition(vehicles).map(({ edition }) => edition);
  const parts = editions.map((edition) => vehicles.filter((car) => car.edition === edition));
  const orders = { "": parts.flat() };
  return () => {
    const query = new URLSearchParams(location.search);
    choose(form.elements.sort, query.get("sort") ?? "");
    const by = form.elements.sort.value;
    orders[by] ??= [].concat(...parts.map((part) => sorted(part, by)));
    let found = orders[by];
    for (const [name, showing] of filters) {
      const text = query.getAll(name).filter(Boolean).join(",");
      const values = showing(text);
      if (text) found = found.filter((car) => values.includes(`${car[name]}`));
    }
    showRows(found, by, PER_PAGE * Math.max(1, Number(query.get("pages")) || 1), parts.length > 1);
  };
}

function showRows(found, by, length, hasEditions) {
  const score = ({ scores }) =>
    typeof scores[by] === "number" && `${ITEMS[by]} ${figure(scores[by], 2)}`;
  const rows = (from, to) =>
    found.slice(from, to).flatMap((car, index) => {
      const opensEdition = hasEditions && car.edition !== found[from + index - 1]?.edition;
      const heading = opensEdition ? [element("li.edition", editionName(car))] : [];
      return [...heading, row(car, score(car))];
    });
  const first = length > PER_PAGE ? length : FIRST_SCREEN;
  const inSight = rows(0, first);
  fill(list, inSight);
  list.hidden = !found.length;
  // On a slow phone the rest would hold up the rows that are in sight, so it waits for the paint.
  const addRest = () => inSight[0]?.isConnected && list.append(...rows(first, length));
  requestAnimationFrame(() => setTimeout(addRest, 10));
  count.textContent = t(found.length ? "finder.count" : "finder.none", { n: found.length });
  more.hidden = found.length <= length;
}

form.hidden = false;
loadVehicles().then((vehicles) => {
  form.hidden = !vehicles; // without the index, the plain list stays
  if (!vehicles) return plain.before(element("p.notice", { role: "alert" }, t("finder.failed")));
  const show = finderOf(vehicles);
  const chosen = () => [...new FormData(form)].filter(([, value]) => value);
  const go = (entries, options) => {
    setQuery(entries, options);
    show();
  };
  show();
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
  window.addEventListener("popstate", show);
});
