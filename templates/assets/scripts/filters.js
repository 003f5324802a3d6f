// The finder's filters. In the address each takes several values, between commas.

// A maker's name may hold a comma, so the text is searched for each value and never split.
// `spellings` maps every spelling that an address may use to its value.
export function valuesIn(text, spellings) {
  const asked = `,${text},`.toLowerCase();
  const place = (spelling) => asked.indexOf(`,${spelling},`.toLowerCase());
  const named = [...spellings.keys()].filter((each) => place(each) >= 0);
  return [...new Set(named.sort((a, b) => place(a) - place(b)).map((each) => spellings.get(each)))];
}

// What the vehicles have under a filter's name: each value's label, and its spellings.
export function choicesOf(vehicles, name, labelOf) {
  const [labels, spellings] = [new Map(), new Map()];
  for (const vehicle of vehicles.filter((each) => each[name])) {
    const value = `${vehicle[name]}`;
    if (!labels.has(value)) labels.set(value, labelOf(vehicle));
    spellings.set(vehicle.typed?.[name] ?? value, value).set(value, value);
  }
  return { labels, spellings };
}
