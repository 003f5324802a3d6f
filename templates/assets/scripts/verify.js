// Looks a number or a file's hash up in the register. The file never leaves the browser.

import { element, loadJson, pageUrl, t } from "./page.js";

const outcome = document.getElementById("outcome");
const language = document.documentElement.lang.slice(0, 2);
const folded = (text) => (text ?? "").normalize("NFKC").replace(/\s/g, "").toUpperCase();

function say(good, heading, ...lines) {
  const paragraphs = lines.filter(Boolean).map((line) => element("p", {}, line));
  const title = element("p", { class: "figure medium" }, heading);
  outcome.replaceChildren(
    element(
      "div",
      { class: `card stack ${good ? "standing-good" : "lapsed"}` },
      title,
      ...paragraphs,
    ),
  );
  outcome.scrollIntoView({ block: "nearest" });
}

// The site may have been built before a rating expired.
function statusOf(issue) {
  const end = issue.valid_until && Date.parse(`${issue.valid_until}T23:59:59+08:00`);
  return issue.status === "current" && end && Date.now() > end ? "expired" : issue.status;
}

async function check(find, how) {
  const register = await loadJson("data/register.json").catch(() => undefined);
  if (!register) return say(false, t("search.failed"));
  const [issue, replaced] = find(register.issues);
  if (!issue) return say(false, t("verify.not_found"), t(`verify.${how}_unknown`));
  const status = replaced ? "superseded" : statusOf(issue);
  say(
    status === "current",
    t(`status.${status}`),
    t(replaced ? "verify.unsealed" : `verify.${how}_found`),
    element("a", { href: pageUrl(issue.url) }, issue.title),
    `${issue.number} · ${issue.issued_on}`,
    [issue.summary[language], issue.edition && t("history.edition", issue)]
      .filter(Boolean)
      .join(" · "),
    !issue.ended_on && issue.valid_until && `${t("fact.valid_until")} ${issue.valid_until}`,
    issue.superseded_by && t("verify.superseded_by", { number: issue.superseded_by }),
    issue.reason && `${issue.ended_on} ${t(`status.${issue.status}`)}`,
    issue.reason && t("history.reason", issue),
  );
}

async function checkFile(file) {
  if (!file) return;
  if (!crypto.subtle) return say(false, t("verify.needs_https"));
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", await file.arrayBuffer()));
  const hash = Array.from(digest, (byte) => byte.toString(16).padStart(2, "0")).join("");
  await check((issues) => {
    const exact = issues.find((each) => Object.values(each.documents).includes(hash));
    return exact ? [exact] : [issues.find((each) => each.unsealed.includes(hash)), true];
  }, "file");
}

document.getElementById("by-number").addEventListener("submit", (event) => {
  event.preventDefault();
  const number = folded(document.getElementById("number").value);
  if (!number) return;
  const has = (each) => [each.number, each.report_no].map(folded).includes(number);
  check((issues) => [issues.find(has)], "number");
});
document
  .getElementById("file")
  .addEventListener("change", ({ target }) => checkFile(target.files[0]));
document.addEventListener("dragover", (event) => event.preventDefault());
document.addEventListener("drop", (event) => {
  event.preventDefault();
  checkFile(event.dataTransfer.files[0]);
});
