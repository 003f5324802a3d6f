// Matching a query against keys like " 海hai 豹bao ev", which portal/search.py writes.

const HAN = "\\u3400-\\u9fff";
const IS_HAN = new RegExp(`[${HAN}]`);
// The start of a token, or of any one of its character's readings.
const TOKEN_START = ` (?:[${HAN}](?:[a-z]+/)*)?`;
const REST_OF_TOKEN = "[a-z/~]*";
const LONGEST_QUERY = 40;
const MOST_RANKED = 1500;
// A model year, such as 2025款, 25款 or a lone 2025. The one in a number such as C-2025-1 is none.
const YEAR = new RegExp(
  `(?:20)?(\\d\\d) ?年?款|(^|[ ${HAN}])20([2-4]\\d)(?! ?年?款)年?(?=$|[ ${HAN}])`,
);
// Words that people add to a name: a model year, "car", "new model" and the like.
const FILLERS =
  /(?:20)?\d\d年?款|20[2-4]\d年?(?!\d)|新能源|电动|新款|(?:汽|轿)?车型?$|汽车|\bcars?\b/g;

export function entryOf(row, inEnglish) {
  const [standard, sample, typedName, typedMaker, powertrain, figure, url, ...rest] = row;
  const [nameKey, key, isReference, english, year] = rest;
  const [name, maker] = (inEnglish && english) || [typedName, typedMaker];
  const shown = { standard, sample, name, maker, powertrain, figure, url };
  return { ...shown, nameKey, key, isReference, year };
}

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

// A model year puts its cars first, and hides no other.
function wordsAndYear(query) {
  const folded = query.normalize("NFKC");
  const [, full, before = "", lone] = YEAR.exec(folded) ?? [];
  const words = wordsOf(folded.replace(YEAR, `${before} `));
  return words.length ? [words, full ?? lone] : [wordsOf(query)];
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

// The same, but up to the end of a syllable or a word: han is 汉 and not 航, and p7 is not P7i.
const whole = (word) =>
  pattern(word).source + (IS_HAN.test(word.slice(-1)) ? REST_OF_TOKEN : "(?:/[a-z/]*)?(?![^ ])");

// How well an entry fits, best first. Of each kind, the publisher's own come before a reference
// list's, and its exact name yields even to their whole words: 海豹 is our 海豹 EV first.
const FITS = ["name", "alias", "whole", "their exact", "their whole", "part", "their part"];

function ranker(words) {
  const exact = new RegExp(`(?:^|\\|)${whole(words.join(""))}(?: \\||$)`);
  const terms = words.map((word) => [pattern(word), new RegExp(whole(word))]);
  // One letter matches nearly everything, so it gets no search for an exact name among the rest.
  const mayBeName = !/^[a-z]$/.test(words.join(""));
  function fitOf({ key, nameKey, isReference }, isWorthIt) {
    if ((isWorthIt || mayBeName) && exact.test(nameKey))
      return isReference ? "their exact" : "name";
    if (!isWorthIt) return isReference ? "their part" : "part";
    if (exact.test(key)) return isReference ? "their exact" : "alias";
    // A word that matched with gaps counts as whole.
    const isWhole = terms.every(([term, all]) => all.test(key) || !term.test(key));
    return (isReference ? "their " : "") + (isWhole ? "whole" : "part");
  }
  // The name's start, then the rest of the name, then the maker or another name.
  const placeIn = (name) =>
    !terms.every(([term]) => term.test(name)) ? 2 : name.search(terms[0][0]) === 0 ? 0 : 1;
  return (entry, index) => ({
    entry,
    fit: FITS.indexOf(fitOf(entry, index < MOST_RANKED)),
    place: index < MOST_RANKED ? placeIn(entry.nameKey) : 2,
  });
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

function narrowed(found, word) {
  const [term, characters] = [pattern(word), [...word]];
  const likely = found.filter((entry) => mayMatch(entry.key, characters));
  const unbroken = likely.filter((entry) => term.test(entry.key));
  return unbroken.length ? unbroken : withGaps(likely, word);
}

function ranked(entries, words) {
  return words.length ? words.reduce(narrowed, entries).map(ranker(words)) : [];
}

// Each way to leave out one word, or the end of a word that was typed without spaces.
function shortenings(words) {
  const without = (index, ...kept) => [
    ...words.slice(0, index),
    ...kept,
    ...words.slice(index + 1),
  ];
  const wordless = words.map((word, index) => [without(index), word]).reverse();
  const last = words.length - 1;
  const cuts = [...words[last].matchAll(new RegExp(IS_HAN, "g"))].map(({ index }) => index);
  const endless = cuts
    .filter((cut) => cut >= 2)
    .reverse()
    .map((cut) => [without(last, words[last].slice(0, cut)), words[last].slice(cut)]);
  return [...endless, ...wordless];
}

// Gives what was `found`, best first; any word that was `dropped` to find it; and whether the
// first `isClear`ly the one that was meant.
export function search(entries, query) {
  const [words, year] = wordsAndYear(query);
  const plain = wordsOf(words.map((word) => word.replace(FILLERS, " ")).join(" "));
  // The two kinds are searched apart, so that a close match in one hides nothing in the other.
  const kinds = [false, true].map((kind) => entries.filter((each) => each.isReference === kind));
  const matching = (...tries) => {
    const [ours, theirs] = kinds.map((kind) =>
      tries.reduce((got, each) => (got.length ? got : ranked(kind, each)), []),
    );
    return ours.concat(theirs);
  };
  let found = `${plain}` === `${words}` ? matching(words) : matching(words, plain);
  let dropped;
  for (const [fewer, left] of found.length || !plain.length ? [] : shortenings(plain)) {
    found = matching(fewer);
    dropped = found.length ? left : undefined;
    if (dropped) break;
  }
  // The year decides among whole words, so that the 2025 P7i never comes before a P7.
  const tier = ({ fit }) => Math.max(fit, FITS.indexOf("whole"));
  const yearFit = ({ entry }) => (!year || entry.year === year ? 0 : entry.year ? 2 : 1);
  const better = (a, b) => tier(a) - tier(b) || yearFit(a) - yearFit(b) || a.fit - b.fit;
  const [first, second] = found.sort((a, b) => better(a, b) || a.place - b.place);
  const isAlone = first && (FITS[first.fit] === "name" || !second || better(first, second));
  const isClear = isAlone && !dropped && yearFit(first) < 2;
  return { found: found.map(({ entry }) => entry), dropped, isClear: Boolean(isClear) };
}
