// Matching a query against keys like " 海hai 豹bao ev", which portal/search.py writes.

const HAN = "\\u3400-\\u9fff";
const IS_HAN = new RegExp(`[${HAN}]`);
// The start of a token, or of any one of its character's readings.
const TOKEN_START = ` (?:[${HAN}](?:[a-z]+/)*)?`;
const REST_OF_TOKEN = "[a-z/]*";
const LONGEST_QUERY = 40;

// Each letter goes on with its token or starts the next: so haibao, hb and 海b all find 海豹.
function pattern(term) {
  const pieces = [...term].map((character, index) => {
    const literal = character === "+" ? "\\+" : character;
    const skipped = index ? REST_OF_TOKEN : "";
    if (IS_HAN.test(character)) return `${skipped} ${literal}`;
    return index ? `(?:${skipped}${TOKEN_START})?${literal}` : TOKEN_START + literal;
  });
  return new RegExp(pieces.join(""));
}

export function termsOf(query) {
  const folded = query.normalize("NFKC").toLowerCase().slice(0, LONGEST_QUERY);
  // Pinyin keyboards put apostrophes between syllables while a word is being typed.
  const terms = folded.replace(/'/g, "").match(/[\p{L}\p{N}+]+/gu) ?? [];
  return terms.map(pattern);
}

// Those found by their own name first, then those found by maker, code or alias.
export function matches(entries, terms) {
  const [atStart, inName, elsewhere] = [[], [], []];
  for (const entry of entries) {
    if (!terms.every((term) => term.test(entry.key))) continue;
    if (!terms.every((term) => term.test(entry.nameKey))) elsewhere.push(entry);
    else (entry.nameKey.search(terms[0]) === 0 ? atStart : inName).push(entry);
  }
  return atStart.concat(inName, elsewhere);
}
