// Matching a query against keys like " 海hai 豹bao ev", which portal/search.py writes.

const HAN = "\\u3400-\\u9fff";
const IS_HAN = new RegExp(`[${HAN}]`);
// The start of a token, or of any one of its character's readings.
const TOKEN_START = ` (?:[${HAN}](?:[a-z]+/)*)?`;
const REST_OF_TOKEN = "[a-z/]*";
const LONGEST_QUERY = 40;
const MOST_RANKED = 1500;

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

function wordsOf(query) {
  const folded = query.normalize("NFKC").toLowerCase().slice(0, LONGEST_QUERY);
  // Pinyin keyboards put apostrophes between syllables while a word is being typed.
  return folded.replace(/'/g, "").match(/[\p{L}\p{N}+]+/gu) ?? [];
}

// The longest start of the word that any key has. A longer start never matches more keys.
function longestStart(word, keys) {
  let [low, high] = [0, word.length];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    const term = pattern(word.slice(0, middle));
    if (keys.some(({ rest }) => term.test(rest))) low = middle;
    else high = middle - 1;
  }
  return word.slice(0, low);
}

// Chinese is typed without spaces: 丰田卡罗拉 skips 汽车有限公司, and 海豹冠军版 skips EV.
function withGaps(entries, word) {
  let keys = entries.map((entry) => ({ entry, rest: entry.key }));
  for (let left = word; left; ) {
    const piece = longestStart(left, keys);
    if (/^[a-z]{0,2}$/.test(piece) && !(piece.length === 2 && piece === left)) return [];
    const term = pattern(piece);
    keys = keys.flatMap(({ entry, rest }) => {
      const found = term.exec(rest);
      return found ? [{ entry, rest: rest.slice(found.index + found[0].length) }] : [];
    });
    left = left.slice(piece.length);
  }
  return keys.map(({ entry }) => entry);
}

// Whole syllables of the name first (han is 汉 before 航), then its start, then the rest.
function ranked(found, terms) {
  const whole = terms.map((term) => new RegExp(`${term.source}(?![a-z\\d])`));
  const tiers = [[], [], [], []];
  for (const entry of found.slice(0, MOST_RANKED)) {
    const inName = (each) => each.test(entry.nameKey);
    const atStart = () => entry.nameKey.search(terms[0]) === 0;
    tiers[!terms.every(inName) ? 3 : whole.every(inName) ? 0 : atStart() ? 1 : 2].push(entry);
  }
  return tiers.flat().concat(found.slice(MOST_RANKED));
}

// Any match has the word's characters in their order, and looking for that is much quicker.
function mayMatch(key, characters) {
  let from = 0;
  for (const character of characters) {
    from = key.indexOf(character, from) + 1;
    if (!from) return false;
  }
  return true;
}

export function matches(entries, query) {
  const words = wordsOf(query);
  const narrowed = (found, word) => {
    const [term, characters] = [pattern(word), [...word]];
    const likely = found.filter((entry) => mayMatch(entry.key, characters));
    const unbroken = likely.filter((entry) => term.test(entry.key));
    return unbroken.length ? unbroken : withGaps(likely, word);
  };
  return words.length ? ranked(words.reduce(narrowed, entries), words.map(pattern)) : [];
}
