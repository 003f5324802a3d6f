// On every page.

import { element, hasPassed } from "./page.js";
import { searchBox } from "./search-box.js";

const form = document.querySelector(".masthead form");
if (form) searchBox(form);
if (document.querySelector(".chart")) import("./charts.js");

// The other language opens with the same filters, comparison or scanned paper.
for (const link of document.querySelectorAll("a[hreflang]")) {
  link.addEventListener("click", () => {
    link.search = location.search;
    link.hash = location.hash;
  });
}

for (const button of document.querySelectorAll("button[data-print]")) {
  button.hidden = false;
  button.addEventListener("click", () => window.print());
}

// A paper from an earlier state of a row has an id that no page knows.
const statuses = document.querySelector("[data-other-paper]");
const scanned = location.hash.slice(1);
if (statuses && scanned.startsWith("no-") && !document.getElementById(scanned)) {
  statuses.replaceWith(element("p.status.void.whole", statuses.dataset.otherPaper));
}

for (const status of document.querySelectorAll(".issued [data-until]")) {
  if (hasPassed(status.dataset.until)) {
    status.textContent = status.dataset.after;
    status.parentElement.classList.replace("valid", "void");
    document.body.classList.add("expired");
  }
}
