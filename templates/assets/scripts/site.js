// On every page.

import { searchBox } from "./search-box.js";

const form = document.querySelector(".masthead form");
if (form) searchBox(form);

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

// The site may have been built before a rating expired.
for (const status of document.querySelectorAll(".issued [data-until]")) {
  if (Date.now() > Date.parse(`${status.dataset.until}T23:59:59+08:00`)) {
    status.textContent = status.dataset.after;
    status.parentElement.classList.replace("valid", "void");
    document.body.classList.add("expired");
  }
}
