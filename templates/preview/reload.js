// Reload the page when the site changes, and show the content's problems over it.

// Each look lists the content's files, so a large project is asked less often.
const pauseAfter = (milliseconds) => Math.min(200 + 4 * milliseconds, 1000);
const version = new URL(import.meta.url).searchParams.get("version");

// A shadow tree keeps the site's styles and the panel's apart.
const panel = document.body.appendChild(document.createElement("div"));
panel.attachShadow({ mode: "open" });
const isPageOfProblems = document.body.id === "preview-problems";
let shown;

// Says whether the page must be loaded again.
async function look() {
  const state = await (await fetch(new URL("state", import.meta.url))).json();
  const before = shown;
  shown = state.problems;
  if (state.version !== version) return true;
  if (isPageOfProblems) return before !== undefined && shown !== before;
  if (shown !== before) panel.shadowRoot.innerHTML = shown; // the server has escaped it
  return false;
}

async function follow() {
  const start = performance.now();
  // A server that has stopped may be started again.
  if (!document.hidden && (await look().catch(() => false))) location.reload();
  else setTimeout(follow, pauseAfter(performance.now() - start));
}

follow();
