menu:
  more: More
  others: More of this site
overview:
  title: How much does each kilometre emit?
  lead: The life-cycle footprint of every rated car ({n}). Further left is lower.
  dots: Each dot is a car, and its number is its stars.
  columns: A taller column holds more cars, with the most stars at the bottom.
  median: median
  lowest: Lowest
  lane: "{name}: {least} to {most} g/km, median {median}"
  stars: "{n}-star"
  none: None yet
  explore: See them by mass
listed:
  any_fuel: All
  ranked: Places are within this list, and equal figures share one.
