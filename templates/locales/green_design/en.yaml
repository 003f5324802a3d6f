green:
  nav: Green design
  title: Green-design evaluation
  lead: Whether a battery electric car counts as a green-design product. It must meet seven basic requirements, every indicator, and its size class's limit on life-cycle greenhouse gases.
  rule: One failed item fails the car. With no failure but a missing result or evidence, it is not determined.
  basis_note: Life-cycle figures here are for {km} km, by their own method, and do not compare with a C-AHI or CALCP footprint.
  assessed_under: Assessed under the {title}.
  column: {kind: Class and body, verdict: Verdict, limit: "Class limit (gCO₂e/km)", fail: Not met, not_determined: Not determined}
  limits: Life-cycle limits by size class (gCO₂e/km)
  size: Class {size}
  kind: Class {size} {body}
  body: {hatchback: hatchback, saloon: saloon, suv: SUV, mpv: MPV}
  headline: "Green design: {verdict}"
  verdict: {pass: Pass, fail: Fail, not_determined: Not determined}
  state: {pass: Met, fail: Not met, not_determined: Not determined}
  count: "{met} of {n} items met"
  all_met: Every basic requirement and indicator is met, with evidence, and so is the life-cycle limit.
  fails_on: "Not met: "
  open_on: "Result or evidence missing: "
  between: "; "
  and_more: " and others, {n} in all"
  all: All evaluations
  about: This car
  item: Item
  result: Result
  limit: Limit
  margin: Margin
  change: Change
  since: "{trend} since the base period"
  base: Base period
  finding: Finding
  evidenced: Evidence on file
  lacks: Lacks {what}
  "yes": "Yes"
  "no": "No"
  note: The margin is the distance to the limit, in the item's unit; a negative one is outside it. The change is against the maker's base period. The evidence is listed in the maker's report, which is not public.
  trend: {better: better, same: unchanged, worse: worse}
  group:
    basic: Basic requirements
    resources: Resources
    energy: Energy
    environment: Environment
    product: The product
    life_cycle: Life cycle
  lack:
    result: a result
    evidence: evidence
    parts: a complete list of parts
    inventory: an inventory
    sources: sources for the inventory
    material: the vehicle's materials
    lead_battery: the lead battery's materials
    traction_battery: the traction battery
    battery_production: the battery's making
    battery_data: the traction battery's materials and making
    stamping: stamping data
    welding: welding data
    painting: painting data
    assembly: assembly data
    fluid: all five fluids
    tyre: the tyres' materials
    electricity: the electricity use
  stage: {materials: Raw materials, production: Production, use: Use, end_of_life: End of life}
  gwp: Life-cycle greenhouse gases
  at_least: "At least this: the inventory is incomplete"
  this_car: This car
  class_limit: Class {size} limit
  against_limit: Against the limit (gCO₂e/km)
  fits:
    both: Its length and wheelbase both fit class {size}.
    wheelbase: No class fits both its length and its wheelbase, so the wheelbase puts it in class {size}.
    beyond: Its wheelbase is beyond the table, so it takes class {size}.
  stricter: Class {other} fits too, but has the laxer limit.
  parts:
    title: Hazardous substances, part by part
    hazard_free:
      {title: High-risk parts (annex A), "yes": None present, "no": Some present}
    early_compliance:
      {title: Exempt parts (annex B), "yes": Complies early, "no": Uses the exemption}
    absent: Not fitted
    missing: Not given
  fact: {length_mm: Length, wheelbase_mm: Wheelbase, curb_mass_kg: Kerb mass, battery_kwh: Battery capacity, range_km: Range}
  certificate:
    series: 绿色设计产品评价 GREEN DESIGN
    title: Green-Design Product Certificate
    scope: Battery electric passenger cars
    items: Items met
    electricity: Electricity use
    rates: Recyclability / recoverability
    noise: Pass-by / cabin noise
    substances: Hazard-free / early compliance
    capacity: "Battery after 500 / 1,000 cycles"
    air: Cabin air
    emf: Electromagnetic protection
    reports: Greenhouse gas and recycling reports
worked_out:
  leak_pct: the refrigerant that escapes in % of the charge
  battery_making_per_kwh: the kgCO2e of making each kWh of battery (its lines are for one kWh, not for the pack)
  consumption_pct: electricity use in % of what the battery's capacity and the range give
  wheelbase_pct: the wheelbase in % of the length
