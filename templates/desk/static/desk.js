// Comforts only: every page works without this.
const all = (selector) => [...document.querySelectorAll(selector)];

for (const each of all("[data-without-script]")) each.hidden = true;
for (const each of all("[data-with-script]")) each.hidden = false;
for (const each of all("[data-sends]")) {
  each.addEventListener("change", () => each.form.requestSubmit());
}

const ticks = all('input[type="checkbox"][name="id"]');
function offerActions() {
  const none = !ticks.some((each) => each.checked);
  for (const each of all("[data-needs-tick]")) each.disabled = none;
}
document.addEventListener("change", ({ target }) => {
  if (target.matches("[data-ticks-all]")) for (const each of ticks) each.checked = target.checked;
  offerActions();
});
addEventListener("pageshow", offerActions);

// A file that misses its field would make the browser leave the page to show it.
for (const kind of ["dragover", "drop"]) {
  document.addEventListener(kind, (event) => {
    const hasFiles = event.dataTransfer.types.includes("Files");
    if (hasFiles && !event.target.matches('input[type="file"]')) event.preventDefault();
  });
}
