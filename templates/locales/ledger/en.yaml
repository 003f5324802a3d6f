# A ledger's names, sources and units. The Chinese is written into attachments and xlsx ledgers.
ledger:
  noted: '{name} ({note})'
  protocol: C-AHI {clause}
  standard: the standard, {clause}
  formula: the standard, formula {number}
  formulas: the standard, formulas {first} to {last}
  calcp: CALCP 2021 {clause}
  calcp_formula: formula {number}
  annex_table: annex {annex}, table {number}
  our_reading: the publisher's reading
  publishers: "the publisher's factor: {source}"
  pack: {nimh: NiMH battery pack, sodium: Sodium-ion battery pack}
  certified: certified consumption × lifetime distance
  measured: measured exhaust
  makers_materials: the maker's list of materials
  changes_and_amount: 'changes: {changes}; amount: {amount}'
  fuel_in_all: '{source} (supply {supply} + combustion {burnt})'
  heat_value: measured heat value {value} {unit}; {source}
  named_tyre: cradle-to-gate footprint of {name} ({id}) under {code}
  declared:
    distance: declared distance
    piece: declared footprint of one piece
    capacity: declared rated capacity
    battery: battery capacity given by the applicant
    tyre: declared by the maker
    value: declared
    gwp: GWP given in the inventory
  lines: sum of {n} lines
  the_rest: All other items
  freight: Freight
  several_sources: several sources, see the ledger
  mean_factor: weighted mean; {source}
  own_figure: set by the publisher's own edition
  fuel: {gasoline: Gasoline, diesel: Diesel}
  virgin: virgin
  recycled: recycled
  supply: supply
  combustion: combustion
  rolling: rolling resistance
  accelerating: inertia
  electricity: Electricity
  driving: Electricity for driving
  fuel_supply: '{fuel} supply'
  fuel_burnt: '{fuel} combustion'
  burning: '{name} combustion'
  exhaust: Exhaust {gas}
  escape: '{name} leakage'
  welding: CO2 from welding
  leg: '{mode}: {energy}'
  unit:
    vehicle: vehicle
    tyre: tyre
    starter_battery: battery
    times: times
  upkeep:
    tyre: Tyres
    starter_battery: Starter battery
    refrigerant: Refrigerant {gas}
    lubricant: Lubricant
  part:
    engine: Engine
    transmission: Transmission
    motor: Traction motor
    battery: Traction battery
    tyres: Tyres
    other: Remaining materials
  term:
    acquisition: Raw materials
    processing: Parts processing
    inbound: Inbound freight
    energy_supply: Energy supply
    exhaust: Exhaust
    maintenance: Maintenance
    end_of_life: End of life (not in the result)
    scrapping: Collection and scrapping
    recycling: Recycling
    materials: Materials
    transport: Freight
    production: Production
    disposal: Disposal
    material: The vehicle's materials
    lead_battery: Lead battery
    traction_battery: Traction battery
    fluid: Fluids
    tyre: Tyres
    battery_production: Making the traction battery
    emission: Direct emissions
    waste: Waste treatment
    electricity: Electricity for driving
    replacement: Upkeep and replacements
    leak: Escapes in use

# The editions' names and units, and usual names for the same things. A factor set has its own English.
listed:
  全国电力平均: National grid average
  燃煤发电: Coal power
  燃气发电: Gas power
  水力发电: Hydropower
  核能发电: Nuclear power
  风力发电: Wind power
  光伏发电: Solar PV power
  光热发电: Solar thermal power
  生物质发电: Biomass power
  外购电力: Purchased electricity
  钢: Steel
  钢及其合金: Steel and its alloys
  碳钢: Carbon steel
  铝及铝合金: Aluminium and its alloys
  铝: Aluminium
  铝合金: Aluminium alloy
  铜及铜合金: Copper and its alloys
  铜: Copper
  铜合金: Copper alloy
  镁及镁合金: Magnesium and its alloys
  钕铁硼: NdFeB magnet
  绝缘材料: Insulation
  塑料: Plastics
  热塑性塑料: Thermoplastics
  热固性塑料: Thermosets
  聚乙烯: Polyethylene
  合成橡胶: Synthetic rubber
  织物: Textiles
  玻璃: Glass
  玻璃/陶瓷: Glass and ceramics
  涂料/胶粘: Coatings and adhesives
  电子产品: Electronics
  电路板: Circuit boards
  制动液: Brake fluid
  其他: Other
  无: None
  不适用: Not applicable
  平均值: Average
  废水: Waste water
  冲压: Stamping
  焊接: Welding
  涂装: Painting
  总装: Final assembly
  公路: Road
  水运: Waterway
  铁路: Rail
  航空: Air
  轮胎: Tyres
  整车: Whole vehicle
  全厂: Whole plant
  废物处理: Waste handling
  钴磁体: Cobalt magnets
  三元材料: NMC material
  三元锂电池包: NMC battery pack
  六氟磷酸锂: Lithium hexafluorophosphate
  电解液: Electrolyte
  电解液：六氟磷酸锂: Electrolyte (lithium hexafluorophosphate)
  传动液（变速器油）: Transmission fluid
  合成纤维: Synthetic fibre
  焊条: Welding rods
  胶水: Adhesive
  胶粘剂: Adhesive
  涂料: Coatings
  润滑油: Lubricant
  洗涤剂: Washer fluid
  钢材: Steel
  镁: Magnesium
  镁合金: Magnesium alloy
  陶瓷: Ceramics
  陶瓷/玻璃: Ceramics and glass
  非动力蓄电池: Starter battery
  新水: Fresh water
  废水处理: Waste water treatment
  废气处理: Waste gas treatment
  普通废物: Ordinary waste
  危险废物: Hazardous waste
  公路运输: Road
  铁路运输: Rail
  水路运输: Waterway
  航空运输: Air
  水路: Waterway
  空运: Air
  电: Electricity
  煤油: Kerosene
  二氧化碳: CO2
  甲烷: CH4
  氧化亚氮: N2O
  三氟化氮: NF3
  六氟化硫: SF6
  四氟化碳: CF4
  四氟甲烷: CF4
  全氟甲烷: CF4
  六氟乙烷: C2F6
  全氟乙烷: C2F6
  八氟丙烷: C3F8
  全氟丙烷: C3F8
  全氟丁烷: C4F10
  全氟环丁烷: C4F8
  全氟戊烷: C5F12
  全氟己烷: C6F14
  版本: edition
  件: piece
  个: piece
  只: piece
  条: tyre
  辆: vehicle
  次: times
  replaced: Replaced
  any_fuel: All
  ranked: Places are within this list, and equal figures share one.

# The xlsx ledger: its columns' headings, its sections and its sums.
ledger_column:
  name: Item
  part: Part or process
  typed: Starting figure
  typed_unit: Its unit
  output: ÷ Vehicles made
  allocation: × Allocation
  share: × Share (%)
  times: × Times
  distance: × Distance (km)
  quantity: Quantity
  unit: Unit
  coefficient: × Coefficient (%)
  factor: × Factor (kgCO₂e per unit)
  tried_share: Try a recycled share (%)
  tried_factor: Try its factor
  kgco2e: Emissions (kgCO₂e)
  file: File
  sheet: Sheet
  cell: Cells
  data_source: Source of the quantity
  factor_source: Source of the factor
  supplier: Supplier
  figure: Figure
  value: Value
  as_typed: As typed
  source: Source
  result: Result
  now: Now
  reported: As reported
  change: Change
ledger_section:
  typed: Figures that were typed
  edition: The standard's figures (edition {edition})
  worked: Sums on the way
# Its figures, by their column or their field in an edition. {item} is what one belongs to.
ledger_figure:
  gate: Cradle to gate
  scored_stages: The four stages of the footprint
  all_stages: All stages
  footprint: Carbon footprint
  scored_footprint: Footprint as it is scored
  band: Footprint that scores {item} at this kerb mass
  carbon_score: Carbon score
  light: 'Line for {item} points: light cars'
  reference: 'Line for {item} points: at the reference mass'
  heavy: 'Line for {item} points: heavy cars'
  light_kg: Kerb mass up to which a car is light
  heavy_kg: Kerb mass from which a car is heavy
  reference_kg: Reference mass
  slope: Slope of the scoring lines (g/km for each kg)
  km: Lifetime distance
  battery_mass_kg: Battery mass
  remaining_kg: Remaining mass, counted by the default shares
  electricity_kwh_per_100km: Electricity use
  fuel_l_per_100km: Fuel use
  co2_g_per_km: Exhaust CO₂
  ch4_g_per_km: Exhaust CH₄
  n2o_g_per_km: Exhaust N₂O
  road_km: Distance by road
  rail_km: Distance by rail
  water_km: Distance by water
  air_km: Distance by air
  tyre_kgco2e: Footprint of one tyre
  starter_battery_kgco2e: Footprint of one starter battery
  materials_kgco2e: 'Materials: the given total'
  production_kgco2e: 'Production: the given total'
  distribution_kgco2e: 'Distribution: the given total'
  use_kgco2e: 'Use: the given total'
  waste_kgco2e: 'End of life: the given total'
  output: Vehicles made
  subtotal: Subtotal
  claim: '{item}'
  quantity: '{item}: quantity'
  allocation: '{item}: allocation'
  factor: '{item}: factor'
  fuel_supply_factor: '{item}: factor for its supply'
  fuel_combustion_factor: '{item}: factor for its burning'
  kgco2e_per_l: '{item}: factor for its burning'
  gases_factor: '{item}: GWP'
  gwp: '{item}: GWP'
  use_pct: '{item}: use coefficient'
  recycled_pct: '{item}: recycled share'
  recycled_factor: '{item}: factor when recycled'
  pct: '{item}: default share'
  share_pct: '{item}: share'
  mass_kg: '{item}: mass'
  vehicle_t: '{item}: vehicle mass (t)'
  distance_km: '{item}: distance'
  tonne_km: '{item}: mass × distance'
  trip_tkm: '{item}: the whole trip''s freight'
  trip_share: '{item}: this cargo''s share of the trip'
  changes: '{item}: changes'
  times: '{item}: changes (the publisher''s reading)'
  charges: '{item}: charges that escape (the publisher''s reading)'
  pieces: '{item}: pieces in each change'
  amount_kg: '{item}: amount in each change'
  heat_value: '{item}: net heat value'
  carbon_t_per_gj: '{item}: carbon content'
  oxidation_pct: '{item}: oxidation rate'
  supply: '{item}: factor for its supply (the publisher''s reading)'
  combustion: '{item}: factor for its burning'
  density: '{item}: density'
  kgco2e_per_kwh: Grid factor
  real_world_pct: Extra use on the road
  charging_loss_pct: Charging loss
  detour_km: Detour of a flight
  worn_pct: Rolling resistance when worn, against new
  wear_per_cm: Fall in rolling resistance for each cm worn
  gravity: Gravity
  pi: π
  inertia: Constant in the moment of inertia
  outer_share: The outer diameter's weight in the moment of inertia
  rolling_n: Mean rolling force
  mj_per_newton: Energy for each newton over the life (MJ)
# Its first sheet.
ledger_about:
  heading: Carbon footprint ledger
  title: Result
  preview_title: PREVIEW, not issued
  lines: Ledger
  inputs: Inputs
  sample: This is a made-up sample
  product: Product
  maker: Maker
  id: Id
  report_no: Report number
  row: row {n}
ledger_guide:
  inputs: A blue figure in a yellow box is an input, and each input has one cell. A grey one is a constant, and the rest are formulas. Change an input, and "Now" follows; "As reported" stays.
  sheets: '"Ledger" takes each line from its starting figure to its emissions, and names the file and the cells that it was typed in. "Inputs" has the figures that lines share, the standard''s figures, and the sums on the way.'
  rounding: Lines are not rounded. Each total is rounded as the standard says, a half going up, before totals are added. The inner ROUND(…,9) only removes binary error.
  limits: A changed result is only an estimate. This workbook checks neither the mass balance nor the evidence, and it changes no report.

# What the views put into reports and blank forms.
signer:
  prepared_by: Prepared by
  reviewed_by: Reviewed by
  approved_by: Approved by

# Names for figures that have no column.
worked_out:
  car_materials_kgco2e: the materials' kgCO2e for each car
  plant_kgco2e: the plant's kgCO2e for each car
  plant_kwh: the plant's kWh for each car
  worked_g_per_km: Footprint worked out from the stages
  battery_wh_per_kg: Battery energy density

# The table that `score` prints.
score:
  id: id
  model: model
  vehicle: vehicle
  powertrain: powertrain
  class: class
  g_per_km: g/km
  total: total
  stars: stars
  scenario: scenario
  materials: materials
  production: production
  distribution: distribution
  use: use
  waste: waste
  gate: gate
  per_1000km: per 1,000 km
  limit: limit
  verdict: verdict
  failed: failed
  lacking: missing
  vehicle_cycle: vehicle cycle kg
  fuel_cycle: fuel cycle kg
  missing: missing
  unrated: unrated
  and_more: '{first} and {n} more'
  verdicts:
    pass: pass
    fail: fail
    not_determined: not determined

# What `explain` prints. The English names things by the keys that tables and JSON use.
explain:
  several: '{n} results have this id'
  pair: '{name}: {text}'
  heading: '{id}: {name} ({kind}), {basis}'
  read_from: read from {place}
  as_given: '{figure} as given'
  omitted: 'not supplied, left out: {name}'
  not_supplied: not supplied
  line: '{name}: {sums}  [data: {data}; factor: {factor}]'
  readings: our readings of the standard that touched this result
  cahi:
    edition: edition {id}
    log: '{name} from {file}'
    ways: '{gap} points from the next star; the smallest change in each figure alone'
    gap: '{gap} points from the next star; more cannot be said without every item'
    not_enough: '{now}: no value is enough'
    unrated: 'unrated: it lacks {missing}'
    total: total {score}
    band: '{n} from {least}'
    stars: '{n} stars ({clause}: {bands})'
    warmup: 'warm-up in {minutes} min: {points} points off'
    no_warmup: 'no warm-up time given: {points} points off'
    mean: '{figure}, the mean of'
    unknown: '{name} is not known'
    scores: '{figure} scores {score} ({clause}: {scale})'
    one_figure: '{grams} g/km given as one figure: no stages, so no report'
    footprint: '{grams} g/km = the stages'' sum over {km} km (A.1)'
  stage:
    end_of_life: end of life (not in the result)
  tyre:
    footprint: '{kg} kgCO2e per 1,000 km = the stages'' sum over {km} km (formula 1)'
    symbols: the use stage's symbols
    gate: '{kg} kgCO2e from cradle to gate = materials + production'
  green:
    heading: '{id}: {name}. {verdict}'
    fail: 'fails on: {items}'
    not_determined: 'cannot be determined on: {items}'
    size: '{size} ({length} mm long, wheelbase {wheelbase} mm)'
    no_result: no result
    limit: limit {limit}
    margin: margin {margin}
    trend: base period {base}, now {trend}
    lacks: lacks {what}
    evidence: '  [evidence: {evidence}]'
    band: limit = {slope} × {kg} kg + {intercept}
    hazard_free: '{met} of {n} kinds of material'
    early_compliance: '{met} of {n} parts'
    unanswered: ; no answer for {parts}
    sum: '{kg} kgCO2e over {km} km = {grams} g/km'
    incomplete: ', incomplete'
    unsourced: 'no source: {place}'
  calcp:
    output: '{n} made at {grams} g/km, a term of formula 18'
    published: published by {author} in {title}, {clause}
    sum: '{grams} g/km = {kg} kgCO2e over {km} km'
    scenario: '{name}, a fleet scenario that peaks at {mt} Mt in {year}'
    yearly: yearly emissions (formula 23)
    year: '{year}: {mt} Mt = vehicle cycle {vehicle} + fuel cycle {fuel}; {cars} million cars'
    saved: saved over all the years, against every lever at rest
    beside: beside the report
    compared: '{name}: ours {ours}, the report''s {value} ({clause})'
    inputs: inputs
