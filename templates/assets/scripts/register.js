// What data/register.json says of a number or of a file's hash.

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
    { entry, kind: "report", hash: entry.documents.report_en },
    { entry, kind: "report", hash: entry.documents.public_report },
    { entry, kind: "report", hash: entry.documents.public_report_en },
    { entry, kind: "report", hash: entry.documents.statement },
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

export const withHash = (register, hash) => papersIn(register).find((each) => each.hash === hash);

// Two numbers may differ only in their dashes, so an exact match wins, and else all are given.
export function withNumber(register, typed) {
  const papers = papersIn(register).filter((each) => each.number);
  const matching = (fold) => papers.filter((each) => fold(each.number) === fold(typed));
  const found = matching(exact).length ? matching(exact) : matching(loose);
  return found.filter((paper, at) => found.findIndex((each) => each.entry === paper.entry) === at);
}

// A result's versions are listed in order. A footprint alone has another id than its later rating.
export function lastVersion(register, { standard, id }) {
  const last = register.issues.filter((each) => each.standard === standard && each.id === id).pop();
  const rating = register.issues.find((each) => each.number === last.superseded_by);
  return rating ? lastVersion(register, rating) : last;
}

// The site may have been built before a rating expired.
export function statusOf(issue) {
  const end = issue.valid_until && Date.parse(`${issue.valid_until}T23:59:59+08:00`);
  return issue.status === "current" && end && Date.now() > end ? "expired" : issue.status;
}
