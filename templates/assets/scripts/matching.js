// Finding what a query names. The rule: all of the query must be made of pieces of a result's
// maker or brand, model and trim. Each is typed by characters, pinyin, initials or English, and a
// number matches only whole.

// Names and queries are cut into the same tokens: each Chinese character, word, number and plus.
const TOKEN = /[\u3400-\u9fff]|\d+(?:\.\d+)?|\+|[^\P{L}\u3400-\u9fff]+/gu;
const LONGEST_QUERY = 80;
const MOST_STEPS = 200; // for one result, whose like names could be pieced together in endless ways
// A model year, such as 2025款, 25款 or a lone 2025. The one in a number such as C-2025-1 is none.
const YEAR =
  /(?:20)?(\d\d) ?年?款|(^|[ \u3400-\u9fff])20([2-4]\d)(?! ?年?款)年?(?=$|[ \u3400-\u9fff])/;
// Words that people add to a name. Those in the group may mean another version of the car.
const FILLER = /(新能源|电动|全新|新款)|[汽轿]?车型?|cars?$/g;
const LEGAL_WORDS = "汽车集团股份有限公司";

// How well a result fits, best first: its whole model was typed; whole words of its names were;
// a word was left unfinished; or single characters were picked from here and there.
const [NAMED, WHOLE, PART, SCATTERED] = [0, 1, 2, 3];

// Pinyin keyboards put apostrophes between syllables, and ü may be typed as u.
const folded = (text) =>
  text
    .normalize("NFKD")
    .replace(/[\u0300-\u036f'’]/g, "")
    .toLowerCase();

const compact = (text) => folded(text).match(TOKEN)?.join("") ?? "";
const isDigit = (character) => character >= "0" && character <= "9";

// A token `isJoined` where its word goes on, so that P7 is no whole word of P7i or P7+.
function tokensOf(name, readings = {}) {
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
  const text = tokens.map((token) => token.text).join("");
  const letters = tokens.map((token) => token.text + token.sounds.join("")).join("");
  const starts = tokens.map((token) => token.starts).join("");
  const optional = kind === "model" ? optionalStart(tokens, makers) : 0;
  return { kind, tokens, optional, text, letters, starts, query: null, pieces: [] };
}

// Reads index/search.json, which portal/site.py writes. Entries share their makers and trims.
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

// The query without its spaces, and the places in it where a word or a number ends.
function queryOf(typed, worstFit) {
  const [ends, wordEnds] = [new Set(), new Set([0])];
  let text = "";
  for (const token of tokensOf(typed)) {
    if (token.followsSpace) wordEnds.add(text.length);
    text += token.text;
    ends.add(text.length);
  }
  wordEnds.add(text.length);
  const fillers = new Map([...text.matchAll(FILLER)].map((filler) => [filler.index, filler]));
  const letters = [...new Set(text.replace(FILLER, ""))];
  return { text, ends, wordEnds, fillers, letters, worstFit, stepsLeft: 0 };
}

// Each way that a token is typed at this place: where it ends, and "full", "initial" or "cut".
function waysToType(token, { text, ends }, at) {
  if (text.startsWith(token.text, at)) {
    const end = at + token.text.length;
    return token.isNumber && !ends.has(end) ? [] : [[end, "full"]];
  }
  const ways = [];
  for (const word of token.sounds.length || token.isNumber ? token.sounds : [token.text]) {
    for (let end = at + 1; end <= text.length && word[end - at - 1] === text[end - 1]; end++) {
      const isInitial = end === at + 1 || (end === at + 2 && word[1] === "h");
      if (end - at === word.length) ways.push([end, "full"]);
      else if (token.isHan && isInitial) ways.push([end, "initial"]);
      // M3 may be Model 3, but E6 is not ES6.
      else if ((isInitial && word.length > 3) || (ends.has(end) && !isDigit(text[end])))
        ways.push([end, "cut"]);
    }
  }
  return ways;
}

// How well a run of a name's tokens fits, or undefined if it is too slight to count.
function fitOf({ name, first, last, at, end, initials, isCut }, query) {
  const { kind, tokens, optional } = name;
  const [token, isModel] = [tokens[last], kind === "model"];
  const opensModel = isModel && first <= optional;
  const startsWell = first === 0 || first === optional || !initials; // CX7 is not 欧尚X7
  if (opensModel && startsWell && last === tokens.length - 1 && !isCut) return NAMED;
  // The 7 of G7 is not that of P7.
  if (tokens[first - 1]?.isJoined && /[a-z]\d/.test(query.text.slice(at - 1, at + 1)))
    return undefined;
  const isWord = query.wordEnds.has(at) && query.wordEnds.has(end);
  if (first === last) {
    // The 7 of 理想L7 is not that of a trim with 7 seats, nor the S of Model S that of Standard.
    if (token.isNumber && !isModel) return token.text.length > 2 ? PART : undefined;
    const isUnfinished = isCut || initials;
    const mayBeUnfinished = opensModel || query.text.length === 1 || end - at > 1;
    if (isUnfinished && !(mayBeUnfinished && query.wordEnds.has(end))) return undefined;
    if (token.isHan && !opensModel && !isWord) return SCATTERED;
  }
  // The GS of 帝豪GS is not 公司, nor the Q of 观致Q5 汽车.
  const opensQuery = at === 0 && query.text[0] <= "z" && !LEGAL_WORDS.includes(tokens[first].text);
  const isDoubtful = initials && !isModel && !opensQuery;
  return isCut || token.isJoined || isDoubtful || (initials && first === last) ? PART : WHOLE;
}

// Add each run that goes on from this one with the name's next token, longest first.
function extend(run, query, pieces) {
  const { name, first, at } = run;
  const last = run.last + 1;
  for (const [end, way] of waysToType(name.tokens[last], query, run.end)) {
    const [initials, isCut] = [run.initials + (way === "initial"), run.isCut || way === "cut"];
    const piece = { name, first, last, at, end, initials, isCut, fit: undefined };
    piece.fit = fitOf(piece, query);
    if (name.tokens[last + 1]?.starts.includes(query.text[end])) extend(piece, query, pieces);
    if (piece.fit <= query.worstFit) pieces.push(piece);
  }
}

// Every run of a name's tokens that the query has at this place. Many entries share a name.
function piecesOf(name, query, at) {
  if (name.query !== query) [name.query, name.pieces] = [query, []];
  if (name.pieces[at]) return name.pieces[at];
  const pieces = [];
  for (let first = 0; first < name.tokens.length; first++) {
    if (!name.tokens[first].starts.includes(query.text[at])) continue;
    extend({ name, first, last: first - 1, at, end: at, initials: 0, isCut: false }, query, pieces);
  }
  name.pieces[at] = pieces;
  return pieces;
}

function mayFollow(pieces, piece, query) {
  const before = pieces[pieces.length - 1];
  if (before?.name === piece.name && before.last + 1 === piece.first && before.end === piece.at)
    return false; // they are tried as one piece
  // Letters and their number belong together: X9 is not the X of a model and a 9 from elsewhere.
  const splitsModel = before?.name.kind === "model" && before.fit !== NAMED;
  if (splitsModel && isDigit(query.text[piece.at]) && /[a-z]/.test(query.text[piece.at - 1]))
    return false;
  // A name's words may come in any order, but not its characters, and none comes twice.
  const mayGoBack = query.wordEnds.has(piece.at);
  const isFree = ({ name, first, last }) =>
    name !== piece.name || piece.first > last || (mayGoBack && piece.last < first);
  return pieces.every(isFree);
}

// Lower is better. `place` is 0 for a model's start, 1 for the rest of a name and 2 for only a maker.
// `trim` is 0 if a whole trim was typed.
function matchOf(pieces, isVague) {
  const match = { fit: WHOLE, initials: 0, place: 2, trim: 1, isPartOfModel: false };
  for (const { name, first, last, fit, initials } of pieces) {
    match.fit = Math.max(match.fit, fit);
    match.initials += initials;
    if (name.kind !== "maker") match.place = Math.min(match.place, first > name.optional ? 1 : 0);
    if (name.kind === "model" && fit !== NAMED && last >= name.optional) match.isPartOfModel = true;
    if (name.kind === "trim" && last - first === name.tokens.length - 1) match.trim = 0;
  }
  if (match.fit === WHOLE && !isVague && pieces.some(({ fit }) => fit === NAMED)) match.fit = NAMED;
  return match;
}

const closer = (a, b) => a.fit - b.fit || a.trim - b.trim || a.initials - b.initials;
const closest = (a, b) => (!a || (b && (closer(b, a) || b.place - a.place) < 0) ? b : a);

// The best way to make up the rest of the query from pieces of an entry's names, if there is one.
function byNames(entry, query, at = 0, pieces = [], isVague = false) {
  if (at === query.text.length) return pieces.length ? matchOf(pieces, isVague) : undefined;
  if (query.stepsLeft-- < 0) return undefined;
  const filler = query.fillers.get(at);
  let best = filler && byNames(entry, query, at + filler[0].length, pieces, isVague || filler[1]);
  for (const name of entry.names) {
    if (!name.starts.includes(query.text[at])) continue;
    for (const piece of piecesOf(name, query, at)) {
      if (!mayFollow(pieces, piece, query)) continue;
      best = closest(best, byNames(entry, query, piece.end, [...pieces, piece], isVague));
    }
  }
  return best;
}

const mayBeCode = (text) => text.length > 3 && /\d/.test(text);

// A model code or a certificate's number is never mixed with pieces of names.
function byCode({ codes }, text) {
  if (text.length > 3 && codes.includes(text))
    return { fit: NAMED, initials: 0, place: 0, trim: 0 };
  const isPart = (code) =>
    text.endsWith(code) ? code === text || mayBeCode(code) : code.includes(text) && mayBeCode(text);
  return codes.some(isPart) ? { fit: PART, initials: 0, place: 3, trim: 1 } : undefined;
}

// The publisher's whole words come before a reference list's, and both before any unfinished word.
const tierOf = ({ fit, entry }) => (fit > WHOLE ? 2 : 0) + (entry.isReference ? 1 : 0);
const better = (a, b) => tierOf(a) - tierOf(b) || a.fit - b.fit || a.year - b.year || closer(a, b);

function matches(entries, typed, year, worstFit, code) {
  const query = queryOf(typed, worstFit);
  const found = [];
  for (const entry of query.text ? entries : []) {
    const hasLetters = query.letters.every((letter) => entry.letters.includes(letter));
    query.stepsLeft = MOST_STEPS;
    const named = hasLetters ? byNames(entry, query) : undefined;
    const match = code ? closest(named, byCode(entry, code)) : named;
    if (!match) continue;
    match.entry = entry;
    match.year = !year || entry.year === year ? 0 : entry.year ? 2 : 1;
    found.push(match);
  }
  const plainer = (a, b) =>
    a.place - b.place || (a.fit === NAMED ? a.entry.rank - b.entry.rank : 0);
  return found.sort((a, b) => better(a, b) || plainer(a, b));
}

// Those that the query names, each as well as the others.
function meantAmong(found, code) {
  const [first] = found;
  if (first.fit !== NAMED || first.year > 1) return [];
  if (first.entry.isReference && found.some(({ entry }) => !entry.isReference)) return [];
  const best = found.filter((match) => !better(match, first));
  // A few initials stand for many things: wl is 威朗, and 蔚来 too.
  return first.initials && code.length < 4 && best.length < found.length ? [] : best;
}

// Each start of the query, longest first, with the rest. A number is never cut.
function* startsOf(typed) {
  for (let cut = typed.length - 1; cut > 0; cut--) {
    const [start, rest] = [typed.slice(0, cut), typed.slice(cut)];
    const cutsLetters = /[a-z]$/.test(start) && /^[a-z]+(?![a-z\d])/.test(rest);
    if (cut === 1 && !/^[\u3400-\u9fff][a-z\d]/.test(typed)) continue; // but for 唐L or 宋Pro
    if (/[\d.]{2}/.test(typed.slice(cut - 1, cut + 1)) || rest.startsWith(" ")) continue;
    if (!cutsLetters || /[a-z]{5}$/.test(start)) yield [start, rest];
  }
}

const shownOf = (found) => found.map(({ entry }) => entry.shown);

// For a query that names nothing here: the results without one word, or the cars of its maker.
function nearest(entries, typed, year) {
  const whole = (text) => matches(entries, text, year, WHOLE);
  const mayDrop = (word) => word.length > 1 && !/\d/.test(word);
  const words = typed.split(" ");
  for (const [index, word] of words.length > 1 ? [...words.entries()].reverse() : []) {
    const found = mayDrop(word) ? whole(words.filter((_, at) => at !== index).join(" ")) : [];
    const isMaker = () => whole(word).some(({ place }) => place === 2);
    if (found[0]?.fit === NAMED && !isMaker()) return { found: shownOf(found), dropped: word };
  }
  for (const [start, rest] of startsOf(typed)) {
    const found = whole(start);
    if (!found.length) continue;
    if (found[0].fit === NAMED && mayDrop(rest)) return { found: shownOf(found), dropped: rest };
    const makers = new Set(found.map(({ entry }) => entry.maker));
    const others = entries.filter(({ maker }) => makers.has(maker)).map(({ shown }) => shown);
    const alike = new Set([...shownOf(found), ...others]);
    return { found: [...alike].sort((a, b) => Boolean(a.isReference) - Boolean(b.isReference)) };
  }
  return { found: [] };
}

// Gives what was `found`, best first, and those of them that were clearly `meant`. If the query
// `isUnknown`, these are only the nearest results, and `dropped` is any word left out to find them.
// It `isInexact` if it is only a part of a longer model's name, as SU7 is of SU7 Ultra.
export function search(entries, query) {
  const whole = folded(query).slice(0, LONGEST_QUERY).replace(/\s+/g, " ").trim();
  const [, full, before = "", lone] = YEAR.exec(whole) ?? [];
  const yearless = whole.replace(YEAR, `${before} `).trim();
  const [typed, year] = compact(yearless) ? [yearless, full ?? lone] : [whole];
  const code = compact(whole);
  let found = matches(entries, typed, year, PART, code);
  if (!found.length) found = matches(entries, typed, year, SCATTERED);
  if (!found.length) return { ...nearest(entries, typed, year), meant: [], isUnknown: true };
  const isInexact = found[0].isPartOfModel && !found.some(({ fit }) => fit === NAMED);
  return { found: shownOf(found), meant: shownOf(meantAmong(found, code)), isInexact };
}
