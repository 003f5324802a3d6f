menu:
  more: More
  others: More of this site
overview:
  title: How much carbon for each km?
  lead: Life-cycle footprints of the rated cars ({n}). Further left is lower.
  dots: Each dot is a car, and its number is its stars.
  columns: A taller column holds more cars, with the most stars at the bottom.
  median: median
  lane: "{name}: {least} to {most} g/km, median {median}"
  stars: "{n}-star"
  none: None yet
  explore: See them by mass
listed:
  replaced: Replaced
  any_fuel: All
  ranked: Places are within this list, and equal figures share one.
