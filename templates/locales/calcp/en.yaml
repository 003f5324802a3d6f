calcp:
  nav: CALCP 2021
  title: CALCP 2021 vehicle emissions
  lead: The China Automobile Low Carbon Action Plan (CALCP) published the life-cycle emissions of cars sold in {year}. This site lists {n}.
  credit: "Source: {author}, {title}, {clause}."
  basis: They rest on {km} km, the {cycle} cycle and {grid} kgCO₂e/kWh, and do not compare with C-AHI footprints.
  browse: Browse by fuel and class
  by_fuel: Fuel
  by_class: Class
  unclassed: Unclassed
  order: Lowest emissions first.
  medians: Median for each fuel
  spread: Range for each fuel
  unweighted: Each model counts once, whatever its sales.
  fuel: Fuel
  lowest: Lowest
  middle: Median
  highest: Highest
  figure: Emissions per kilometre
  rank: No. {rank} of {n} in its class and fuel, lowest first
  among_peers: Against its class and fuel
  this_model: This model
  least: Lowest
  median: Median
  most: Highest
  about: About this figure
  row: This model is no. {n} in {clause}.
