// The page of all results for a search.

import { search } from "./matching.js";
import { element, partsOf, t } from "./page.js";
import { entries, entryLink, outcome } from "./search-box.js";

const PER_PAGE = 100;
const page = document.getElementById("all-results");
const [status, list, more] = partsOf(page, "[role=status]", "ul", "button");
const query = new URLSearchParams(location.search).get("q") ?? "";

async function start() {
  document.querySelector(".masthead input").value = query;
  status.textContent = t("search.loading");
  const all = await entries();
  if (!all) return status.replaceChildren(t("search.failed"));
  const matching = search(all, query);
  const { found } = matching;
  const item = (entry) => element("li", entryLink(entry));
  const extend = () => {
    const from = list.children.length;
    list.append(...found.slice(from, from + PER_PAGE).map(item));
    more.hidden = list.children.length >= found.length;
    return list.children[from];
  };
  status.textContent = outcome(matching, found.length, query);
  list.hidden = !extend();
  more.addEventListener("click", () => extend().firstChild.focus());
}

if (query.trim()) start();
