tyre:
  nav: Tyres
  title: Tyre footprints
  lead: The greenhouse gases of one tyre, from its materials and making to the road and its disposal. The largest part is usually the fuel or electricity that a vehicle spends on its rolling resistance.
  rule: Tyres compare only where their class, size, load capacity, vehicle scenario, boundary, data collection, secondary data and calculation are all the same.
  basis_note: Worked out under {code}, on another basis than the cars' ratings.
  group: "Comparable group {n}: {size} · {load} t · {kind}"
  apart: {edition: "edition {edition}", omitted: "without {names}", whole: nothing left out, data: "data sources and scenario figures: set {n}"}
  column: {name: Tyre, size: Size, kind: Class and scenario, unit: Unit, group: Comparable group in this round}
  group_note: Lowest footprint first. One group does not compare with another.
  ungrouped: Other tyres
  ungrouped_note: No tyre on this site compares with these. Each one's page has its result.
  place: Number {place} of {n} comparable tyres, lowest footprint first
  alone: No other tyre here has the same size, load capacity and basis, so it is not compared
  no_use: Materials and making only. Use, which usually emits most, is not counted
  electric: The standard gives electric driving an engine's efficiency. At a battery car's, the result would be {figure} {unit}
  peers: Comparable tyres ({unit})
  all: All tyres
  about: This tyre
  stage_table: Emissions of one tyre, by stage
  unit: {full: "kgCO₂e/1,000 km", gate: kgCO₂e/tyre}
  footprint: {full: Whole-life footprint, gate: Cradle to gate (materials and making)}
  boundary: {gate: cradle to gate}
  class: {passenger: Passenger tyre, light_truck: Light truck tyre, heavy: Heavy truck tyre}
  scenario: {fuel: on a fuel vehicle, bev: on a battery vehicle, phev: on a plug-in hybrid}
  stage: {materials: Materials, production: Production, distribution: Distribution, use: Use, waste: End of life}
  basis:
    inventory: The maker's inventory
    mixed: The maker's inventory and the standard's defaults
    default: The standard's default shares
    modelled: The tyre's figures and the standard's scenario
    declared: A total from the maker
    omitted: Not supplied, not counted
  omission:
    inbound: freight of materials
    distribution: distribution
    incineration: incineration
    landfill: landfill
    waste_transport: freight of worn tyres
  fact:
    mass_kg: Tyre mass
    rolling_resistance_n_per_kn: Rolling resistance
    load_capacity_t: Load capacity
    outer_diameter_mm: Outer diameter
    tread_depth_mm: Tread depth
    life_km: Life
    worn_rolling_resistance_n_per_kn: Rolling resistance when worn
    load_pct: Load factor
    load_t: Reference load
    rim_diameter_mm: Rim diameter
    wear_indicator_mm: Wear indicator height
    tread_length_cm: Tread length
    tread_density_g_per_cm3: Tread density
    contact_width_mm: Contact width
    void_ratio: Void ratio
    shoulder_cm: Tread width correction
    mass_loss_kg: Mass worn away
    inertia_kg_m2: Moment of inertia
    acceleration_m_per_s2: Mean acceleration
    force_n: Inertial force
    traction_pct: Share of driving in traction
    efficiency_pct: Powertrain efficiency
    drivetrain_pct: Drivetrain efficiency
    recovery_pct: Energy recovery efficiency
    rolling_mj: Energy for rolling resistance
    accelerating_mj: Energy for inertia
    utility_factor: Utility factor
    grid_kgco2e_per_kwh: Grid factor
    fuel_supply: Fuel supply factor
    fuel_combustion: Fuel combustion factor
    fuel_density: Fuel density
    heat_value: Net heat value
    life_default: Life (default)
    life_measured: Life (measured)
    fuel: Fuel in the scenario
worked_out:
  footprint_per_kg: the footprint over 1,000 km for each kg of tyre
  tyre_kg_per_t: the mass in kg for each tonne of load capacity
  tyre_kg_per_m2: the mass in kg for each m² of section width × outer diameter
  contact_pct: the contact width in % of the marked width
  worn_pct: the worn rolling resistance in % of the new
  inertia_pct: the moment of inertia in % of a thin ring's of this mass and size
  mass_loss_pct: the mass worn away in % of the tyre's
  materials_per_kg: the materials' kgCO2e for each kg of tyre
  production_per_kg: production's kgCO2e for each kg of tyre
  distribution_per_kg: distribution's kgCO2e for each kg of tyre
  waste_per_kg: the end of life's kgCO2e for each kg of tyre
# The tyre report. A sentence that another may follow ends in a space.
doc:
  column:
    tyre:
      vehicle: Vehicle
      distance: Distance
      virgin: Virgin (kg)
      recycled: Recycled (kg)
      mode: Freight by
      distance_km: Distance (km)
      process: Process
      symbol: Symbol
      per_tyre: One tyre (kgCO₂e)
      per_distance: Per 1,000 km (kgCO₂e)
      aspect: Aspect
      statement: What the maker says
      worst_grade: Worst grade of any line
      basis: Basis
      finding: Finding
      scenario: Scenario
      change: Change (%)
    dqr: DQR
  tyre:
    title: Product Carbon Footprint Report for an Automobile Tyre
    series: Greenhouse gases · Carbon footprint of products
    heading:
      "1.2": 1.2 The tyre
      "1.4": 1.4 Who commissioned and assessed it
      "3.1": 3.1 Functional or declared unit
      "3.4": 3.4 Period and geographic scope
      "4.2": 4.2 Materials
      "4.3": 4.3 Tyre production
      "4.4": 4.4 Distribution
      "4.5": 4.5 Use
      "4.6": 4.6 End of life
      "4.7": 4.7 Assumptions
      "4.8": 4.8 Allocation
      "4.9": 4.9 Specific emissions and removals
      "6.1.1": 6.1.1 Completeness and consistency
      "6.1.2": 6.1.2 Sensitivity and other scenarios
      "6.1.3": 6.1.3 Uncertainty
      "6.1.4": 6.1.4 Conclusions and comparability
    table:
      use: Table {n} Parameters of the use stage
      stages: Table {n} Emissions by life-cycle stage
      fit: Table {n} Sources of factors and defaults, and how well they fit
      quality: Table {n} Data quality
      completeness: Table {n} Check of completeness
      scenarios: Table {n} Other scenarios for use and end of life
      inventory: Table {n} Inventory of {name}
      emissions: Table {n} Emissions from {name}
    figure:
      boundary: Figure 1 The system boundary
      stages: Figure 2 The tyre's emissions by life-cycle stage ({unit})
      swings: Figure 3 Sensitivity to the main inputs ({unit})
    field:
      name: Tyre
      code: Size and marking
      data_collection: Data collection
      quality_certificates: Quality certificates
      product_rules: Product category rules
      commissioned_by: Commissioned by
      assessed_by: Assessed by
      intended_use: Intended use
      geographic_scope: Geographic scope
      exclusions: Exclusions, and why
    summary:
      scope: Five stages, from materials to end of life, over {km} km {scenario}.
      lifetime: The whole life
      gate_note: For one tyre's materials and production
      per_kg: For each kg of tyre
      per_kg_note: Cradle to gate; the tyre weighs {kg} kg
      cut_off: Items that the maker cut off under the rules are estimated at {pct}%.
      each: For one tyre
    nothing_left_out: No gap was found.
    gap:
      total: Only a total was given, so it cannot be checked.
      omitted: "Not given, so not counted: {names}. "
      uncarried: "Freight is missing, wholly or in part, for these materials, and what is missing is not counted: {names}. "
      other_cargo: "Some of it may be in the counted freight that names no listed material: {names}. "
      unlisted: "The production inventory has no lines for: {names}. If there are any, they are not counted. "
      kind:
        auxiliary: auxiliaries and waste
        emission: direct emissions
    scope:
      facts: "{kind}, weighing {kg} kg."
      standard: '{code}, {title}, called "the standard" below.'
      purpose: To work out this tyre's greenhouse gas emissions over its whole life and find their main sources, as a basis for disclosing and reducing them.
      purpose_to_gate: To work out this tyre's greenhouse gas emissions from raw materials to the plant's gate and find their main sources, as a basis for disclosing and reducing them.
      functional_unit: The functional unit is one tyre driven for 1,000 km. Its life is taken as {km} km, {scenario}.
      declared_unit: This is a partial footprint. The declared unit is one tyre.
      cut_off_basis: "Under clause {clause} of the standard:"
      cut_off_limits: An item that is cut off may be at most {single}% of the footprint, and all such items at most {all}%.
    # The text of each stage's box in figure 1.
    process:
      materials: "Virgin materials\nRecycled materials\nTheir freight"
      production: "Mixing to curing\nEnergy, auxiliaries\nDirect emissions"
      distribution: To a vehicle maker or a place of sale
      use: "Rolling resistance\nInertia"
      waste: "Freight\nIncineration and landfill"
    data:
      use_is_declared: "The use stage is worked out from declared figures and the standard's scenario, so it counts as declared. "
      secondary_is_declared: "Inventory lines that the maker marks as secondary data count as declared, not as primary. "
      aspect:
        time_grade: Time span
        geography_grade: Geography
        technology_grade: Technology
        source_grade: Precision and reliability
      note: "Note: A line's data-quality rating (DQR) is the mean of its grades for time, technology, geography and source; 1 is best. It may be at most {primary} for primary data, and {secondary} for secondary data. Lines in the inventory: {count}; graded, and within those limits: {graded}. Tables add unrounded values, so a total may differ from its rows in the last digit."
    not_graded: Not graded
    data_type: {primary: Primary, secondary: Secondary}
    covers:
      materials: "In the standard, this stage covers making virgin and recycled materials, and their freight to the tyre plant. "
      production: "In the standard, this stage covers the plant's energy, auxiliaries, waste and direct emissions. "
      distribution: "In the standard, this stage covers freight from the plant to a vehicle maker or a place of sale. "
      use: "In the standard, this stage covers the energy that a vehicle spends on this tyre's rolling resistance and inertia. "
      waste: "In the standard, this stage covers the freight, incineration and landfill of the worn tyre. "
    stage_total: It emits {kg} kgCO₂e for one tyre.
    inventory:
      outside: This stage is outside the system boundary.
      route:
        incineration: "{pct}% of the tyre's mass is taken to be incinerated. "
        landfill: "{pct}% of the tyre's mass is taken to go to landfill. "
      left_off: "Note: The inventory is long, so this table has only the {shown} lines that emit most. The other {n} are counted in the stage, and listed in the ledger."
      per_tyre: "The maker's data is already for one tyre, so the publisher divided no plant totals. "
      many_legs: "{n} legs, see below"
      note_on_materials: "Note: A percentage after a factor is the material's use coefficient. The quantity for freight is either this cargo's share of the whole trip's energy, or its mass times the distance."
      scenario: Scenario
      note_on_shares: "Note: A percentage after a factor is the share of electricity or fuel, by the utility factor."
      assumptions: Use counts only the energy that a vehicle spends on this tyre's rolling resistance and inertia. Rolling resistance and mass are the means of the new and the worn tyre. A parameter that was not measured takes the standard's default. The part of the worn tyre that is not incinerated or sent to landfill carries no burden and earns no credit.
      no_assumptions: This report assumes nothing about distribution, use or end of life.
      shared_trips: Where a trip is shared with other cargo, its energy (with any empty return) is allocated by mass times distance, as in formula 6 of the standard.
      removals: "All emissions in the inventory are counted. Nothing is taken off for biogenic uptake, removals or offsets. "
      uptake_html: Apart from the result, the maker gives a biogenic CO₂ uptake of <b class='unbroken'>{kg} kg</b> for each tyre.
    results:
      category: "The impact category is climate change. The characterisation factors are the 100-year global warming potentials (GWP) of the IPCC's Sixth Assessment Report, in Annex D of the standard. "
      formula: "By formula 1 of the standard, the sum of the five stages is divided by the tyre's life:"
      formula_to_gate: "The cradle-to-gate footprint is the sum of the first two stages:"
      result_html: "The carbon footprint of {name}, made by {producer}, is <b class='unbroken'>{footprint} {unit}</b> from materials to end of life. From cradle to gate it is {gate}&nbsp;kgCO₂e for one tyre."
      result_to_gate_html: "The carbon footprint of {name}, made by {producer}, is <b class='unbroken'>{footprint} {unit}</b> from materials to tyre production."
      note_on_efficiency_html: A plug-in hybrid's electric driving is worked out with θ<sub>1</sub> = {used}%. With a battery vehicle's {electric}%, the footprint would be <b>{footprint} {unit}</b>.
      comparability: "Under clause 9 of the standard, footprints may be compared only if their class, size, load capacity, unit, boundary, data collection, secondary data and calculation are all the same. "
      comparable: This result may be compared only with tyres of size {size} and load capacity {load} t that agree in all the rest.
      not_comparable: This tyre's size, load capacity, data collection or secondary data was not given, so the result may not be compared with any other.
      scenario: Use rests on one common scenario. Real emissions vary with the vehicle, load, tyre pressure, driving and the source of electricity.
      without_use: This result leaves out use, which is usually the largest part of a tyre's footprint.
      value_choices: "Value choices: as the standard asks, only climate change is assessed, with the 100-year GWP, so the result says nothing of other impacts. No credit is taken for removals, offsets or reuse, so that emissions are not understated and no saving is counted twice."
      reassessment: Under clause {clause} of the standard, a new assessment is needed if the footprint changes by more than {change}% for over {months} months.
      advice: These are the largest sources of emissions. We advise working on them in this order.
    checks:
      one_method: "Consistency: all stages are for the same tyre, under one edition of the standard. "
      mass_balance: "The listed materials weigh {listed} kg, which is {pct}% of the tyre; the publisher allows {least}% to {most}%. "
      own_parameters: "In the use stage, the maker's measurements replace one or more defaults (see section 4.5). "
      ungraded: "Inventory lines with no data-quality grades, which may not meet Annex E: {n}. "
      totals: Where a stage is given as a total, its method, factors and period cannot be checked against the others.
      chosen: "This report: {scenario}"
      other_use: Used {scenario}
      other_end:
        incineration: All of the worn tyre is incinerated
        landfill: All of the worn tyre goes to landfill
        reuse: All of the worn tyre is reused
      note_on_scenarios: "Note: One scenario is changed at a time. Another vehicle takes the standard's defaults, also for the grid. "
      reading: "The publisher's reading: {reading}"
      ends_unknown: "A way of disposal cannot be worked out if the maker gave no factor for it. "
      cut_off_effect: "The effect of cut-offs: they are estimated at {kg} kgCO₂e in all. With them, the result would be {footprint} {unit}."
      no_cut_offs: "The effect of cut-offs: the maker declared none, so there is none to estimate."
      largest: "The largest source of emissions is: {name} ({share}%). "
      most_sensitive: "Of the inputs checked, this one moves the result most: {name}. "
    varied:
      mass: Tyre mass (in use only)
      grid: Grid factor (in use only)
      stage: "{stage} stage"
      material: Amount of {name}
    advice:
      rolling: Lower it through the tread compound and the carcass, and keep it low as the tyre wears.
      accelerating: Make the tyre lighter, above all in the crown, with no loss of load capacity or life.
      materials: Start with the materials that emit most. Use more recycled and bio-based ones, and waste less in processing.
      production: Use less energy in mixing and curing, recover waste heat, and buy more renewable electricity.
      distribution: Load vehicles more fully, and go by rail or water over long distances.
      waste: Retread and recycle more tyres, and incinerate fewer.
    source: {rolling: Rolling resistance, accelerating: Inertia}
    source_html: "<b>{name}</b>: {kg} kgCO₂e for one tyre ({share}%). "

# How the edition cites its formulas and its grid factor.
citing:
  全国电力平均碳足迹因子: the national average grid factor

# Usual names in a tyre's inventory.
listed:
  天然橡胶: Natural rubber
  炭黑: Carbon black
  白炭黑: Silica
  钢丝: Steel wire
  纤维帘线: Textile cord
  炼胶: Mixing
  压出: Extrusion
  压延: Calendering
  胎圈制造: Bead making
  截断: Cutting
  成型: Tyre building
  硫化: Curing
  热力: Heat
  蒸汽: Steam
  氮气: Nitrogen
  海运: Sea freight
  货车: Truck
  柴油货车: Diesel truck
  焚烧: Incineration
  填埋: Landfill
