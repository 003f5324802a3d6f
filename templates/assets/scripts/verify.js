// What data/register.json says of a number, or of each chosen file. No file leaves the browser.

import { dotted, element, hasPassed, loadJson, pageUrl, t } from "./page.js";

const OTHER_REPORTS = ["report_en", "public_report", "public_report_en", "statement"];
const outcome = document.getElementById("outcome");
const numberField = document.getElementById("number");
const language = document.documentElement.lang.slice(0, 2);
let questions = 0;

const exact = (number) => number.normalize("NFKC").trim().toUpperCase();
// As someone might type it from a paper: other spaces, dashes or brackets, and O for 0.
const loose = (number) =>
  exact(number)
    .replace(/^(证书|报告)?编号/, "")
    .replace(/[\p{P}\p{S}\p{Z}\p{C}一ー]|号$/gu, "")
    .replace(/O/g, "0");

// Each paper has its number or hash, its `entry`, and its `kind`.
function papersIn(register) {
  const issued = register.issues.flatMap((entry) => [
    { entry, kind: "certificate", hash: entry.documents.certificate, number: entry.number },
    { entry, kind: "report", hash: entry.documents.report, number: entry.report_no },
    ...OTHER_REPORTS.map((name) => ({ entry, kind: "report", hash: entry.documents[name] })),
    ...entry.unsealed.map((hash) => ({ entry, kind: "unsealed", hash })),
  ]);
  const others = ["void", "unissued"].flatMap((kind) =>
    register[kind].flatMap((entry) => [
      ...entry.numbers.map((number) => ({ entry, kind, number })),
      ...entry.hashes.map((hash) => ({ entry, kind, hash })),
    ]),
  );
  return [...issued.filter((paper) => paper.hash), ...others];
}

// Two numbers may differ only in their dashes, so an exact match wins, and else all are given.
function withNumber(register, typed) {
  const papers = papersIn(register).filter((paper) => paper.number);
  const matching = (fold) => papers.filter((paper) => fold(paper.number) === fold(typed));
  const found = matching(exact).length ? matching(exact) : matching(loose);
  return found.filter((paper, at) => found.findIndex(({ entry }) => entry === paper.entry) === at);
}

// A result's versions are listed in order. A footprint alone has another id than its later rating.
function lastVersion(register, { standard, id }) {
  const own = register.issues.filter((issue) => issue.standard === standard && issue.id === id);
  const last = own.pop();
  const rating = register.issues.find((issue) => issue.number === last.superseded_by);
  return rating ? lastVersion(register, rating) : last;
}

const statusOf = ({ status, valid_until }) =>
  status === "current" && valid_until && hasPassed(valid_until) ? "expired" : status;

function card(subject, tone, heading, ...lines) {
  const paragraphs = lines.filter(Boolean).map((line) => element("p", line));
  const top = [element("p.subject", element("b", subject)), element("p.figure.medium", heading)];
  return element("div", { class: `status whole stack ${tone}` }, top, paragraphs);
}

const notChecked = (subject, why) => card(subject, "doubtful", t("verify.not_checked"), t(why));
const unissued = (subject, ...lines) => card(subject, "doubtful", t("status.unissued"), ...lines);
const linkTo = (entry) => element("a", { href: pageUrl(entry.url) }, entry.title);
const fact = (name, value) => value && `${t(`fact.${name}`)} ${value}`;

// Only a certificate that stands is green. A report's number, or a failed car's, is not.
function headingOf(issue, kind = issue.documents.certificate ? "certificate" : "report") {
  const status = kind === "unsealed" && issue.status === "current" ? "superseded" : statusOf(issue);
  if (status !== "current") return ["void", t(`status.${status}`)];
  return kind === "certificate" ? ["valid", t("status.current")] : ["", t("status.report")];
}

function detailsOf(issue, kind, register) {
  const last = lastVersion(register, issue);
  const certified = issue.documents.certificate;
  const notCertificate = t(certified ? "verify.is_report" : "verify.no_certificate");
  return [
    ...(issue.private ? [t("verify.alone")] : [kind === "report" && notCertificate, linkTo(issue)]),
    dotted(issue.summary[language], issue.edition && t("history.edition", issue)),
    certified && fact("certificate_no", issue.number),
    ...["report_no", "rated_on", "revised_on", "valid_until"].map((key) => fact(key, issue[key])),
    issue.ended_on && `${issue.ended_on} ${t(`status.${issue.status}`)}`,
    issue.reason && t("history.reason", issue),
    last !== issue && t("verify.last", { number: last.number, status: headingOf(last)[1] }),
  ];
}

// `how` is "number" or "file".
function answer(subject, paper, how, register) {
  if (!paper) return card(subject, "void", t("verify.not_found"), t(`verify.${how}_unknown`));
  const { entry, kind } = paper;
  if (kind === "void") return card(subject, "void", t("status.void"), t("verify.void"));
  if (kind === "unissued") return unissued(subject, t("verify.unissued"), linkTo(entry));
  const found = t(kind === "unsealed" ? "verify.unsealed" : `verify.${how}_found`);
  return card(subject, ...headingOf(entry, kind), found, ...detailsOf(entry, kind, register));
}

// The old answer goes at once, and a slow answer never lands under a later question.
async function ask(cardsFrom) {
  const question = ++questions;
  outcome.replaceChildren(element("p.muted", t("verify.checking")));
  const cards = await loadJson("data/register.json")
    .then(cardsFrom)
    .catch(() => [notChecked("", "verify.no_register")]);
  if (question !== questions) return;
  outcome.replaceChildren(...cards);
  outcome.firstChild?.scrollIntoView({ block: "nearest" });
}

function clear() {
  questions++;
  outcome.replaceChildren();
}

function checkNumber() {
  const typed = numberField.value.trim();
  if (!typed) return clear();
  ask((register) => {
    const papers = withNumber(register, typed);
    if (!papers.length) return [answer(typed, undefined, "number")];
    return papers.map((paper) => answer(paper.number, paper, "number", register));
  });
}

async function fileCard(file, register) {
  if (!crypto.subtle) return notChecked(file.name, "verify.needs_https");
  const bytes = await file.arrayBuffer().catch(() => undefined);
  if (!bytes) return notChecked(file.name, "verify.unreadable");
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", bytes));
  const hash = Array.from(digest, (byte) => byte.toString(16).padStart(2, "0")).join("");
  const paper = papersIn(register).find((paper) => paper.hash === hash);
  return answer(file.name, paper, "file", register);
}

function checkFiles([...files]) {
  numberField.value = "";
  if (!files.length) return clear();
  ask((register) => Promise.all(files.map((file) => fileCard(file, register))));
}

document.getElementById("by-number").addEventListener("submit", (event) => {
  event.preventDefault();
  checkNumber();
});
numberField.addEventListener("input", clear);
document.getElementById("file").addEventListener("change", ({ target }) => {
  checkFiles(target.files);
  target.value = ""; // else choosing a changed file of the same name would raise no event
});
document.addEventListener("dragover", (event) => event.preventDefault());
document.addEventListener("drop", (event) => {
  event.preventDefault();
  checkFiles(event.dataTransfer.files);
});

numberField.value = new URLSearchParams(location.search).get("no") ?? numberField.value;
// An unissued report's QR code ends like this. A later issue of its number must not vouch for it.
if (location.hash === "#unissued")
  ask(() => [unissued(numberField.value, t("verify.before_issue"))]);
else checkNumber();
