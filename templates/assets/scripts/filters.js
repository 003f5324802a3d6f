// The finder's filters. In the address each takes several values, between commas.

const folded = (text) => `,${text},`.normalize("NFKC").toLowerCase().replace(/\s/g, "");

// A maker's name may hold a comma, so the text is searched for each value and never split.
// `spellings` maps every spelling that an address may use to its value.
export function valuesIn(text, spellings) {
  if (!text) return [];
  const asked = folded(text);
  const place = (spelling) => asked.indexOf(folded(spelling));
  const named = [...spellings.keys()].filter((spelling) => place(spelling) >= 0);
  named.sort((a, b) => place(a) - place(b));
  return [...new Set(named.map((spelling) => spellings.get(spelling)))];
}

// What the vehicles have under a filter's name: each value's label, and its spellings.
export function choicesOf(vehicles, name, labelOf, usual = {}) {
  const [labels, spellings] = [new Map(), new Map()];
  for (const vehicle of vehicles.filter((car) => car[name])) {
    const value = `${vehicle[name]}`;
    if (!labels.has(value)) labels.set(value, labelOf(vehicle, name));
    spellings.set(vehicle.typed?.[name] ?? value, value).set(value, value);
  }
  for (const [value, label] of labels) {
    const others = Array.isArray(usual[value]) ? usual[value] : [];
    for (const word of [label, ...others]) if (!spellings.has(word)) spellings.set(word, value);
  }
  return { labels, spellings };
}
