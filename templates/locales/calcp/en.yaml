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
  middle: Median
  figure: Emissions per kilometre
  rank: No. {rank} of {n} in its class and fuel, lowest first
  among_peers: Against its class and fuel
  this_model: This model
  least: Lowest
  median: Median
  most: Highest
  about: About this figure
  row: This model is no. {n} in {clause}.
  method_lead: Life-cycle emissions of cars, by the 2021 method of the China Automobile Low Carbon Action Plan (CALCP).
  method_credit: The method is from {author}, {title}. The results are this site's, not that report's.
  readings: How we read the method
  vehicle_cycle: Vehicle cycle
  fuel_cycle: Fuel cycle
  place: No.
  models: "({n})"
  range_key: In gCO₂e/km. A bar runs from lowest to highest; the line and the bold figure are the median. Every scale runs from 0 to {end}.
  top:
    nav: Top lists
    title: Lowest-carbon models
    lead: The lowest emitters in each class, fuel and body.
    saloon: Saloons
    suv: SUV/MPV
    among: Lowest {n} of {of}
    whole: All {of}
  classes:
    nav: Classes
    title: Spread in each class
    lead: How far models of one class differ, fuel by fuel.
  makers:
    nav: Makers' ranges
    title: Range of each maker's models
    lead: The lowest, median and highest of each maker's published models.
    order: Lowest median first.
  fleet:
    nav: Fleet
    title: Scenarios for the car fleet
    lead: Stock from sales and survival, with each scenario's yearly emissions and peak.
    about: "What the fleet emits each year from {first} to {last}: the vehicle cycle of that year's new cars, and the fuel cycle of all the rest. 1 Mt is a million tonnes."
    caution: These are this site's scenarios, not forecasts and not the report's results. Of {n} rows of inputs, {assumed} are assumptions.
    yearly: Yearly emissions, with a dot at each peak
    variants: "{name} and its variants"
    year: Year
    million: million cars
    peaks: At the peak and at the end
    scenario: Scenario
    peak: Peak
    peaks_at: peaks at {mt} Mt in {year}
    beside: Beside the report's results
    beside_lead: Assumptions stand in for the inputs that the report's text lacks, so the results differ. A difference is ours less the report's. Where an input was taken from the report's figure, such as the stock or one car's fall, agreement proves nothing.
    measure: Measure
    ours: Ours
    theirs: Report
    difference: Difference
    each: Each scenario
    split: Vehicle cycle and fuel cycle
    per_km: A new car's life-cycle emissions per km
    mix: Stock by powertrain
    ages: Stock by age in {year}
    age: Age ({oldest} includes older cars)
    levers: Each lever's share of the {mt} Mt saved by {last}, against no change from {first}
    figures: Every fifth year
    fuel_cycle_share: Fuel cycle's share
    stock: Stock (million)
    fleet_per_km: Fleet g/km
    inputs: Inputs and assumptions
    inputs_lead: Figures run in a straight line between the years given, and stay level beyond them. Where the stock is given, it takes over after the last year of sales.
    assumed: "{assumed} of {n} assumed"
    every: Every scenario
  basis_of:
    report: From the report
    derived: Derived from the report
    own: Publisher's data
    assumption: Assumption
  measure:
    total_mt: Emissions in {year} (Mt)
    vehicle_cycle_mt: Vehicle cycle in {year} (Mt)
    fuel_cycle_mt: Fuel cycle in {year} (Mt)
    fuel_cycle_pct: Fuel cycle's share in {year} (%)
    stock_million: Stock in {year} (million)
    sales_million: Sales in {year} (million)
    bev_stock_pct: Battery cars in the stock of {year} (%)
    bev_cut_pct: Fall in a new battery car's g/km by {year} (%)
    peak_mt: Peak (Mt)
    peak_year: Peak year
    fuel_cycle_peak_mt: Fuel-cycle peak (Mt)
    fuel_cycle_peak_year: Fuel-cycle peak year
  lever:
    grid: Cleaner grid
    electrification: Electrification
    alternative_fuels: Cleaner hydrogen
    materials: Materials
    production: Production
    battery: Batteries
    efficiency: Efficiency in use
    travel: Distance driven
    efuel: E-fuel
  parameter:
    sales: New cars sold in the year
    stock: Cars on the road
    survival_scale: Survival curve's scale (years)
    survival_shape: Survival curve's shape
    materials_kgco2e: A car's materials, without its traction battery
    battery_kgco2e: A car's traction battery
    production_kgco2e: A car's production
    maintenance_kgco2e: A car's maintenance
    electric_making_pct: Share of manufacturing emissions from electricity
    non_fossil_pct: Non-fossil share of power
    fossil_power: Fossil power's factor
    non_fossil_power: Non-fossil power's factor
    sales_pct: Shares of sales
    hydrogen_supply: Hydrogen's factor
    materials_index: Index of materials' emissions (base year = 100)
    maintenance_index: Index of maintenance's emissions (base year = 100)
    production_index: Index of production's emissions (base year = 100)
    battery_index: Index of batteries' emissions (base year = 100)
    fuel_use: New cars' fuel use
    electricity_use: New cars' electricity use
    hydrogen_use: New cars' hydrogen use
    distance: Distance driven in a year
    efuel_pct: E-fuel's share of petrol
    efuel_factor: E-fuel's net factor, well to wheel
  vehicles:
    nav: Our results
    title: Cars worked out by the CALCP method
    lead: Vehicle cycle and fuel cycle, from each maker's inventory and consumption.
    basis: They rest on {km} km and {grid} kgCO₂e/kWh, get no stars, and do not compare with C-AHI footprints.
    peers: Against the report's models of its class and fuel ({n})
    table: Stage by stage
    total: Life cycle
    facts: The car's figures
    default_production: default
    own_factors: Some factors are the maker's own; the rest are from the report's schedules.
    omitted: "Not in the inventory, so left out with their replacements: "
  enterprises:
    nav: Enterprise averages
    title: Makers ranked by enterprise average
    lead: The life-cycle emissions of each maker's models, weighted by how many it made in the year. Lowest first.
    year: "{year}"
    made: "{volume} cars, by model"
    volume: Made
    sample: Makers marked “Sample”, their cars and their volumes are made up, for demonstration.
    share: Share
  stage:
    materials: Materials
    production: Production
    maintenance: Maintenance
    fuel_production: Fuel production
    fuel_use: Fuel use
  term:
    parts: Parts
    lead_acid: Lead-acid battery
    li_ion: Traction battery
    tyres: Tyres
    fluids: Fluids, with refrigerant
  fact:
    curb_mass_kg: Kerb mass
    battery_kwh: Battery capacity
    fuel_l_per_100km: Fuel use
    electricity_kwh_per_100km: Electricity use
    fuel_state_b_l_per_100km: Fuel use with a flat battery
    electricity_state_a_kwh_per_100km: Electricity use when charged
    utility_factor_pct: Utility factor
