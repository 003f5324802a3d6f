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
    mass_kg: Mass
    rolling_resistance_n_per_kn: Rolling resistance
    load_capacity_t: Load capacity
    outer_diameter_mm: Outer diameter
    tread_depth_mm: Tread depth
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
