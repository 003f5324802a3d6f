// Conveniences only: every page works without this.
const all = (selector) => [...document.querySelectorAll(selector)];

for (const node of all("[data-without-script]")) node.hidden = true;
for (const node of all("[data-with-script]")) node.hidden = false;
for (const field of all("[data-sends]")) {
  field.addEventListener("change", () => field.form.requestSubmit());
}

const ticks = all('input[type="checkbox"][name="id"]');
function offerActions() {
  const none = !ticks.some((tick) => tick.checked);
  for (const button of all("[data-needs-tick]")) button.disabled = none;
}
document.addEventListener("change", ({ target }) => {
  if (target.matches("[data-ticks-all]")) for (const tick of ticks) tick.checked = target.checked;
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
