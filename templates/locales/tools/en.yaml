search:
  all: See all {n}
  without: "Nothing is rated under that name. {n} found without “{word}”"
  unrated: "Not rated: there is no result for “{query}”. These are other cars of that make:"
  choose: "{n} found. Choose the one that you mean"
  typing: Go on typing…
search_page:
  title: Search results
  lead: Type a car's name or its maker in the box above.
finder:
  failed: The filters could not be loaded, so this list has every car, newest first. Check your connection and reload the page.
  at_least: "{n}+ stars"
  plug_in_hybrids: Plug-in hybrid or range extender
  also: Also include
  or: " or "
explore:
  near: "{n} cars are close together here. Choose one:"
  nearest: "{n} cars are close together here. These are the nearest:"
verify:
  void: This paper was cancelled before it was published, so it has never stood. Do not rely on it. Ask whoever gave it to you for a current one, and check that here.
compare:
  own: Your own comparison is kept. Go back to it
  each: "For each: "
  omitted: Not supplied, and counted as 0
  warning:
    omissions: These footprints leave out different things, which the table lists. A car that leaves out more looks cleaner than it is.
driving:
  own_region: Where I live
  region: Province
  real_shares: "Your mix: {shares}"
  factor_for: "{factor} kgCO₂e/kWh for {names}"
  factors: "Each edition has its own factor for electricity: {factors}."
  soon: "{cleaner} is cleaner than {other} almost from the start."
  never: "{other} is cleaner than {cleaner} over any distance that a car lasts."
  omissions: "* Its footprint leaves something out; see the table above."
regions:
  title: Where you charge it
  lead: Electricity is cleaner in some provinces than in others, and the footprint follows it. The stars stay the same.
  lowest: "Lowest: {name}"
  published: National grid, as published
  highest: "Highest: {name}"
  choose: Work it out for my province
  scaled: The protocol's factor for electricity is scaled by the province's ratio to the national figure, in a table that counts direct CO₂ only.
  source: " Source: {source}"
column:
  aliases: Other names, between semicolons
  covers: Other trims that the rating applies to, between semicolons
  report_public: yes, no or summary. Whether the report is published
  warmup_min: The time to warm the cabin (min). A slow warm-up lowers the cold range score
