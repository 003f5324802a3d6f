// Names and queries, cut into the same tokens: each Chinese character, word, number and plus.

const TOKEN = /[\u3400-\u9fff]|\d+(?:\.\d+)?|\+|[^\P{L}\u3400-\u9fff]+/gu;

// Pinyin keyboards put apostrophes between syllables, and ü may be typed as u.
export const folded = (text) =>
  text
    .normalize("NFKD")
    .replace(/[\u0300-\u036f'’]/g, "")
    .toLowerCase();

export const compact = (text) => folded(text).match(TOKEN)?.join("") ?? "";
export const isDigit = (character) => character >= "0" && character <= "9";

// A token `isJoined` where its word goes on, so that P7 is no whole word of P7i or P7+.
export function tokensOf(name, readings = {}) {
  const tokens = [];
  const whole = folded(name);
  let end = 0;
  for (const text of whole.match(TOKEN) ?? []) {
    const [last, isHan] = [tokens[tokens.length - 1], text >= "\u3400" && text <= "\u9fff"];
    const followsSpace = !whole.startsWith(text, end);
    if (last && !last.isHan && !isHan) last.isJoined = !followsSpace;
    end = whole.indexOf(text, end) + text.length;
    const sounds = text === "+" ? ["plus"] : (isHan && readings[text]) || [];
    const starts = sounds.reduce((letters, sound) => letters + sound[0], text[0]);
    const isNumber = isDigit(text[0]);
    tokens.push({ text, sounds, starts, isHan, isNumber, followsSpace, isJoined: false });
  }
  return tokens;
}

// How many tokens a buyer may leave off a model's start: the maker in 比亚迪汉, or 哈弗 in 哈弗H6.
function optionalStart(tokens, makers) {
  const series = tokens.findIndex(({ isHan, text }) => !isHan && text.length < 4);
  const hasSeries = series > 0 && !tokens[series].isNumber && tokens[series + 1]?.isNumber;
  let [length, start] = [0, ""];
  for (const [index, { text }] of tokens.slice(0, -1).entries()) {
    start += text;
    if (!makers.some((maker) => maker.text.includes(start))) break;
    if (start.length > 1) length = index + 1;
  }
  return Math.max(length, hasSeries ? series : 0);
}

function nameOf(kind, typed, readings, makers) {
  const tokens = tokensOf(typed, readings);
  let [text, letters, starts] = ["", "", ""];
  for (const token of tokens) {
    text += token.text;
    letters += token.text + token.sounds.join("");
    starts += token.starts;
  }
  const optional = kind === "model" ? optionalStart(tokens, makers) : 0;
  return { kind, tokens, optional, text, letters, starts, query: null, pieces: [] };
}

// Reads index/search.json, which portal/search.py writes. Entries share their makers and trims.
export function entriesOf({ readings, results }, inEnglish) {
  const known = new Map();
  const standards = [...new Set(results.map(({ standard }) => standard))];
  const shared = (kind) => (typed) => {
    if (!known.has(kind + typed)) known.set(kind + typed, nameOf(kind, typed, readings));
    return known.get(kind + typed);
  };
  return results.map((result) => {
    const { trims = [], codes = [], year = "", isReference = false, maker } = result;
    const makers = result.makers.map(shared("maker"));
    const models = result.models.map((typed) => nameOf("model", typed, readings, makers));
    const names = [...makers, ...models, ...trims.map(shared("trim"))];
    const letters = names.map((name) => name.letters).join("");
    const shown = inEnglish ? Object.assign(result, result.en) : result;
    // Among one model's results: by standard, and there the name without a trim first.
    const rank = standards.indexOf(result.standard) + (trims.length ? 0.5 : 0);
    return { shown, names, letters, codes: codes.map(compact), maker, year, isReference, rank };
  });
}
