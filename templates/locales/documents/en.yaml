# What all reports share, then the C-AHI report. The notes at the top of zh.yaml apply.
# A sentence that another may follow ends in a space.
doc:
  date: "{year}-{month:02}-{day:02}"
  month: "{year}-{month:02}"
  separator:
    gap: "\_\_"
    full_stop: ". "
    clauses: ", "
    sources: "; "
  watermark:
    preview: NOT ISSUED
    draft: DRAFT
  scan: Scan to verify
  mark: Accreditation mark
  ending: — End of report —
  notice:
    title: Notice
    address: Address
    telephone: Telephone
    website: Website
    # For a project without content/documents/notice.md.
    terms:
      validity: This report is valid once we have issued it. An altered copy is not valid.
      scope: Its results apply only to the product that it describes, under the method, system boundary and data that it states.
      data: The client is responsible for the truth and completeness of the data and documents that it supplied.
      comparison: Results under other methods, system boundaries or factors should not be compared directly with these.
      copying: Do not copy part of this report without our written consent. When you quote a result, give the report's number.
      objections: If you object to this report, please tell us in writing.
  report:
    ticked: chosen
    unticked: not chosen
    page_number: Page {page} of {pages}
    status:
      sample: "\_(sample data)"
      draft: "\_(draft)"
      preview: "\_(preview, not issued)"
      public: "\_(public copy)"
      public_summary: "\_(public summary)"
    revised: Revised on {date}. It replaces report {number}.
    fictional: The companies, products and data in this report are made up, for demonstration only.
    seal: Seal of {publisher}
    sealed_by: "{publisher} (seal)"
    summary: Summary
    contents: Contents
    lab_reference: "Lab reference: {reference}"
    public_copy: This public copy leaves out contact details, signers, suppliers, plant output, the sources of the maker's data, the maker's own plan, and any comparison with an earlier model. Its other figures are those of the full report.
    summary_copy: This public copy is the cover, notice and summary of the full report, with the same figures. It has no bill of materials, and none of the maker's own factors.
    summed: "Note: long tables below sum like lines, and say how many each row holds. Where factors differ, their weighted mean is given, with the use coefficient included. Every line is in the ledger (ledger.xlsx) that comes with this report."
    label: "{name}: "
    clause: Clause {clause}
    boundary:
      inside: System boundary
      outside: Outside
    cut_off:
      item: "{name} {kg} kgCO₂e ({share}%)"
      estimates_html: "The maker cut off these items under those limits, by its own estimate: {items}."
      omitted_html: "<b>These have no data and no default, so they are not counted: {names}.</b> Their effect is unknown, and may be over the limits above."
      nothing_omitted: Nothing else is left out for lack of data.
      unknown_in_totals: "Where a stage is given as a total, the maker has not said what it leaves out. "
    period_html: From {start} to {end}.
    potential: "{gas} = {value}"
    may_be_low: Some processes are not counted for lack of data (see section 3.3), so the result may be too low.
    heading:
      "1": 1 Overview
      "1.1": 1.1 Producer
      "1.3": 1.3 Method
      "2": 2 Purpose
      "3": 3 Scope
      "3.2": 3.2 System boundary
      "3.3": 3.3 Cut-off rules
      "4": 4 Inventory analysis
      "4.1": 4.1 Data sources
      "5": 5 Impact assessment
      "5.1": 5.1 Impact category and characterisation factors
      "5.2": 5.2 Calculation of the carbon footprint
      "6": 6 Interpretation
      "6.1": 6.1 Results
      "6.2": 6.2 Assumptions and limitations
      "6.3": 6.3 Recommendations
    readings: Where the standard is unclear, this report follows the publisher's readings below. They are not the standard's own words. Those marked ◆ depart from it on purpose.
  findings:
    rests_on: What the result rests on
    verified_html: "Verified by {name} (date: {date}; statement number: {number})."
    not_verified: No third party has verified the result of this report.
    primary: "{pct}% of the emissions rest on primary data, meaning quantities in the maker's inventory. "
    primary_with_certified: "{pct}% of the emissions rest on primary data: {inventory}% on the maker's inventory, and {certified}% on certified figures. "
    others: "The rest: {shares}. "
    share:
      declared: declared quantities {pct}%
      default: default quantities {pct}%
      undetailed: stages given as totals {pct}%
    unsourced: "Inventory lines that name no source make {pct}% of the emissions. "
    own_factors: "Factors from the maker are used for {pct}% of the emissions. "
    only_activity: "The share of primary data is about quantities only; every factor is treated as secondary data. "
    and_more: "{names} and others ({n} in all)"
    graded: Grade {grades}
    grade_span: "{best} to {worst}"
    partly_graded: Grade {grades} (some not graded)
    not_stated: Not stated
    note_on_fit: 'Note: "Not stated" means that neither the source nor its provider says. Grade 1 is best and 5 is worst. One emission may draw on two sources, so the percentages do not add up. '
    more_sources: The ledger has {n} smaller sources.
    origin: {fossil: fossil, biogenic: biogenic, land_use: land-use change, aircraft: aircraft}
    at_least:
      fossil: "Fossil emissions are at least {kg} kgCO₂e. Direct CO₂ is taken as fossil, unless its line names a biological source. "
      aircraft: "Aircraft emissions are at least {kg} kgCO₂e. "
    not_separated: "Emissions of these origins are not separated, which does not make them zero: {names}. Factors and totals that do not tell origins apart account for {rest} kgCO₂e."
    sensitivity: One input at a time is changed, and compared with the result of {result} {unit}. Each row gives the result with the input lowered, then with it raised. This analysis is the publisher's own, and does not change the result.
    range: "The result is estimated to lie between {least} and {most} {unit} (±{pct}%). This range is the publisher's own estimate. "
    method: "The method is error propagation with no random sampling, so it repeats exactly. Quantities are taken to be within ±{inventory}% in an inventory, ±{row}% if declared, and ±{default}% if defaults. Default factors for energy and CO₂ are within ±{energy_factor_pct}%, other factors ±{factor_pct}%, and a graded factor ±{pct_per_grade}% for each point of its mean grade. A stage total is within ±{stage_total_pct}%. The factors from one source form a group, and so do a stage's quantities of one kind. Errors add up within a group, and the groups combine as the root of the sum of their squares. These margins are judgements: the range is not a statistical confidence interval, and does not cover what is not counted."
    potentials_html: "This report uses these directly: {potentials}. All other factors are already in CO₂ equivalents (CO₂e)."
    no_potentials: All factors are already in CO₂ equivalents (CO₂e).
    lowered: Input lowered
    raised: Input raised
    result: Carbon footprint of {name}
    stages: Emissions by stage ({unit})
    omitted: "No data was given for: {names}. So the result may be too low. "
  field:
    data: Data
    left_out: Not counted
    uncertainty: Uncertainty
    verification: Verification
    producer: Producer
    publisher: Issued by
    date: Date
    photo: Picture
    address: Address
    legal_representative: Legal representative
    contact: Authorised contact
    telephone: Telephone
    profile: Company profile
    product_name: Product name
    model_code: Model code
    covers: Also covers
    function: Function
    description: Description
    standard: Standard
    purpose: The maker's purpose
    primary_data: Primary data
    secondary_data: Secondary data
    allocation_basis: Basis
    allocation_procedure: Procedure
    allocation_details: Details
    rating: Green Mobility Index
    additional_information: Other information
    improvement_plan: The maker's own plan
    remarks: Remarks
  column:
    category: Category
    material_type: Material
    mass: Mass (kg)
    data_source: Data source
    factor_per_kg: Factor (kgCO₂e/kg)
    factor_source: Factor source
    greenhouse_gases: Emissions (kgCO₂e)
    main_part: Key part
    bought_mass: Mass per vehicle (kg)
    mean_distance: Mean distance (km)
    factor: Factor
    activity: Quantity
    unit: Unit
    curb_mass: Kerb mass (t)
    freight: Freight (t·km)
    use_stage: Use stage
    energy_type: Energy
    recycling_type: Recovered item
    stage: Life-cycle stage
    greenhouse_gases_per_km: Emissions (kgCO₂e/km)
    percentage: Share (%)
    item: Item
    material: Material
    name: Name
    parameter: Parameter
    value: Value
    time: Fit in time
    technology: Fit in technology
    geography: Geographic fit
    earlier_model: Earlier model
    this_model: This model
    change: Change
    per_functional_unit: Emissions (kgCO₂e/km)
    quantity: Quantity
    source: Source, and what it is used for
    emitted: Emissions (%)
    mode: Mode
  cell:
    supplier: "Supplier: {name}"
    total: Total
    source_html: "Data source: {source}"
    total_only: The maker gave only this stage's total
    outside: Outside the system boundary
    other: Other
    in_other: Counted under "Other"
    absent: Not applicable
  chart:
    label: '{figure} ({pct}%)'
    omitted: Not counted
    step: '{figure} (sum {reached})'
    grid: Grid factor
    within_other: 'Other: {name}'
    rest_of_other: 'Other: all the rest'
  stage:
    declared: The maker gave this stage as a total of {kg} kgCO₂e, with no details.
    omitted: No data was given for this stage, so it is not counted.
    name: "{stage}"
  cahi:
    title: Product Carbon Footprint Report for a Light-Duty Vehicle
    series: China Automobile Health Index (C-AHI) · Green Mobility Index
    standard: "{title} ({code}), {edition}, annex A. "
    heading:
      "1.2": 1.2 Product
      "3.1": 3.1 Functional unit
      "3.4": 3.4 Period
      "4.2": 4.2 Allocation
      "4.3": 4.3 Inventory results and calculation
      "4.3.1": 4.3.1 Raw materials and parts processing
      "4.3.2": 4.3.2 Vehicle production
      "4.3.3": 4.3.3 Distribution
      "4.3.4": 4.3.4 Use
      "4.3.5": 4.3.5 End of life
      "4.4": 4.4 Data quality
      "5.3": 5.3 Additional environmental information
      "6.2.1": 6.2.1 Sensitivity
      "6.2.2": 6.2.2 Uncertainty
      "6.2.3": 6.2.3 Readings of the protocol
    table:
      fit: Table S1. Sources of secondary data, and how representative they are
      materials: Table 1. Inventory of raw materials and parts processing
      inbound: Table 2. Inventory of inbound freight
      production: Table 3. Inventory of vehicle production
      distribution: Table 4. Inventory of distribution
      use: Table 5. Inventory of the use stage
      scrapping: "Table 6. End of life: collection and scrapping"
      recycling: "Table 7. End of life: recycling"
      stages: Table 8. Emissions by life-cycle stage
      parts: Table 9. Footprints of the key parts
      predecessor: Table S2. Comparison with the model that it replaces, {name} (gCO₂e/km)
    figure:
      boundary: Figure 1. System boundary of the vehicle's carbon footprint
      stages: Figure 2. How the footprint builds up, process by process (g/km)
      parts: Figure 3. Footprints of the key parts and the largest other materials
      swings: Figure 4. Sensitivity to the main inputs (g/km)
    summary:
      scope: "Four stages, from raw materials to use, over {km} km. "
      with_end_of_life: "With end of life, the full life-cycle footprint is {grams} gCO₂e/km, given for information. "
      stages_of_whole: "The percentages are of the full life-cycle footprint, {grams} g/km, which includes end of life."
      shares_of_whole: "These shares are of all five stages, with end of life. A credit counts as its absolute value. "
      pack_is_declared: "The battery is its declared capacity times a default factor. "
      range_of_scored: "This is for the four stages of the result, without end of life. "
      rated: The Green Mobility Index rating is {stars}, with a total score of {total}.
      lifetime: The four stages in all
      lifetime_note: For one vehicle
      gate_note: For one vehicle, up to the plant's gate
      battery_basis:
        absent: This vehicle has none
        unknown: The data given does not separate it
        default: A generic factor, not measured for this battery
        own: With the materials, processing and freight in the inventory
        withheld: Withheld from the public copy
    nothing_left_out: Nothing, apart from what the cut-off rules allow.
    gap:
      unprocessed: "Parts whose processing is not counted: {parts}. "
      uncarried: "The inbound freight listed is {kg} kg short of the kerb mass, and the freight of that mass is not counted. "
    scope:
      functional_unit: The functional unit is 1 km of transport by one light-duty vehicle during its life, which is taken as {km} km.
      partial: Partial life cycle
      full: Full life cycle
      boundary: "{boundary} is the boundary of this report (figure 1). Its stages are: {stages}. Building roads and plants, making production equipment, and the daily life of the plant's staff are outside it."
      cut_off_basis: "The cut-off rules are those of clause {clause} of the protocol:"
      cut_off_limits: A process under {single}% of the footprint may be cut off, up to {all}% in all.
      always_cut_off: The protocol cuts off the packaging of parts, infrastructure and staff facilities, gas leaks from freight vehicles, the storage and handover of the vehicle, and the energy used in servicing it.
      no_other_standard: It is called "the protocol" below. This report claims conformity with no other standard.
      purpose: To work out the life-cycle greenhouse gas emissions of this product for each km driven and find their main sources, as a basis for comparing models and for the maker's reductions.
    process:
      materials:
        acquisition: A1 Raw materials
        processing: A2 Parts processing
        inbound: A3 Inbound freight
      production: "B1 Stamping, welding, painting, assembly\nB2 Waste treatment"
      distribution: C1 Transport to the place of sale
      use:
        energy_supply: D1 Energy supply
        exhaust: D2 Energy use
        maintenance: D3 Maintenance
      end_of_life:
        scrapping: Collection and scrapping
        recycling: Recycling
    inventory:
      no_sources: The maker's inventory, which names no sources.
      certified: "Certified figures: {sources}."
      no_primary: None. The maker gave no inventory data.
      declared: "These declared figures are also used, and do not count as primary data: {sources}."
      secondary: Table S1 gives the sources of factors and default quantities, and their fit.
      listed_mass: The inventory lists {listed} kg, and the kerb mass is {curb} kg.
      dqr_graded: Secondary data is graded for time, technology and geography, from 1 (best) to 5. The result is DQR = {dqr}. The graded factors cover {share}% of the emissions.
      dqr_declared: The maker declares DQR = {dqr} for the secondary data. This is the maker's own figure. No factor in the inventory is graded, so the publisher did not work it out or check it.
      dqr_missing_html: "Data quality rating (DQR) of the secondary data for time, technology and geography: {not_given}."
      totals: "Given by the maker as totals, with no sources: {stages}."
    allocation:
      basis:
        divided: A physical relation (vehicles made), or the maker's allocation coefficients.
        per_vehicle: Not stated by the maker, whose data is already for one vehicle.
        no_inventory: None is needed. There is no site data, and the defaults and declared figures are for one vehicle.
      procedure:
        divided: The maker's totals are turned into quantities for one vehicle, then multiplied by their factors.
        per_vehicle: Not stated by the maker.
        no_inventory: Not applicable.
      by_output: "{stage}: this report divides the totals equally among the {n} vehicles made in the period. "
      by_withheld_output: "{stage}: this report divides the totals equally among the vehicles made in the period. "
      by_share: "An item with an allocation coefficient ({shares}) is multiplied by it. "
      none_by_us: "The publisher made no allocation of its own. "
      freight: Freight is counted by the mass carried times the distance.
    covers:
      materials: "This stage runs from extraction to the arrival of parts at the vehicle plant. Table 1 gives materials and processing, and table 2 inbound freight. "
      production: "This stage runs from the arrival of parts until the vehicle leaves the plant. Table 3 gives the energy, supplies and direct emissions of stamping, welding, painting, final assembly and waste treatment. "
      distribution: "Table 4 gives the vehicle's journey from the plant to where it is sold. "
      use: "Table 5 gives the energy for driving, and the replacement of tyres, starter batteries, refrigerant and lubricant. "
      end_of_life: "This stage covers collecting and dismantling the vehicle (table 6), and recovering its materials (table 7). It is not counted in the result. "
    stage_total: "The stage totals {kg} kgCO₂e. Basis: {basis}."
    materials:
      verified: verified by a third party
      total_only: The maker gave only this stage's total, with inbound freight
      note: "Note: a percentage after a factor is the material's use coefficient. A quantity that is not in kg has its unit below it. "
      note_on_remaining: "The {kg} kg that is not listed is counted as remaining materials, by the default share after each name. "
      note_on_verified: "A verified part's materials and processing are not counted again. "
      note_on_rounding: In every table, totals are summed before rounding, so the last digit may differ from the sum of the rows.
    transport: "Freight: {mode}"
    use:
      certified: certified value
      each_time:
        refrigerant: "{gas}, {amount} {unit} each time"
        amount: "{amount} {unit} each time"
        tyre: "{amount} each time"
        starter_battery: "{amount} each time"
      once: time
      no_factor: No footprint was given for one piece, so it is not counted
      no_other: None (formula A.18 counts only these four items)
      upkeep:
        tyre: Tyre changes
        starter_battery: Starter battery changes
        refrigerant: Refrigerant refills
        lubricant: Lubricant changes
      clause: C-AHI {clause}
      lifetime:
        electricity: Lifetime electricity
        fuel: Lifetime fuel
    note_on_credits: "Note: a negative figure is the emissions avoided where recovered material replaces new."
    end_of_life_outside: This report covers the partial life cycle. End of life is outside the system boundary, and is not counted.
    results:
      category: "The impact category is climate change. The characterisation factors are the 100-year global warming potentials (GWP) of the IPCC's Sixth Assessment Report, as in annex AC of the protocol. "
      formula: "By formula A.1 of the protocol, the emissions of the four stages are divided by the lifetime distance:"
      with_end_of_life: With {kg} kgCO₂e for end of life, the full life-cycle footprint is {whole} gCO₂e/km. The result is that of the formula alone.
      no_score: "{item}: no score"
      score: "{item} {score}"
      no_warmup: No warm-up time was given, so no points were taken off for it.
      in_grams: ({grams} g/km)
      result_html: "The life-cycle carbon footprint of the {name} made by {producer}, for each km driven, is <b class='unbroken'>{kg} kgCO₂e/km</b> <span class='unbroken'>({grams} gCO₂e/km)</span>, over the stages from Raw materials and parts processing to Use."
      see_tables: Table 8 and figure 2 give the stages. Table 9 and figure 3 give the key parts.
      note_on_swings: "Note: the grid factor changes only electricity that is counted at the national average, not the electricity inside material factors. Driving energy follows the lifetime distance, and maintenance does not; a use stage that is given as a total follows it whole."
      scenario: The result rests on the protocol's common scenario, so that models can be compared. Real emissions vary with distance, driving style and the local power supply.
      defaults: The protocol's defaults (table S1) stand for the industry in general, not for this model.
      draft: The protocol is a consultation draft. Its method and defaults may change when it is published.
      other_data: "Note: the two rest on different kinds of data, or leave out different processes. So part of a change may come from the data, and not from the car."
      one_figure: "Note: the earlier model's footprint was given as one figure. It has no stages to compare, and may rest on different data."
      advice: "These are the largest sources in the four stages of the result, in the order in which to work on them. "
      battery: The battery is counted as in table 9, and the other sources leave it out.
      rated: "{stars}, with a total score of {total}. "
      unrated: "Unrated. "
      full_result_html: "The full life-cycle footprint of the {name} made by {producer}, for each km driven, is <b class='unbroken'>{kg} kgCO₂e/km</b> <span class='unbroken'>({grams} gCO₂e/km)</span>, over the stages from Raw materials and parts processing to End of life. The result of this report leaves out end of life. It is {scored} gCO₂e/km."
      parts_unknown: "Note: table 9 breaks down the stage of raw materials and parts processing. The maker gave only its total, so it cannot be split by part."
      parts_itemised: "Note: table 9 breaks down the stage of raw materials and parts processing. A part's figure holds its materials, processing and inbound freight."
    readings: Where the protocol has a gap or a misprint, this report follows the publisher's readings below. They are not the protocol's words. Those marked ◆ depart from it on purpose.
    source:
      fuel: Fuel supply and combustion
      battery: Traction battery
      aluminium: Aluminium and its alloys
      steel: Iron and steel
      electronics: Electronics
      plastics: Plastics
      other_materials: Other materials
      verified_parts: Verified parts
      refrigerant: Refrigerant
      maintenance: Maintenance items
    advice:
      electricity: Lower consumption with less drag, rolling resistance and mass, and a more efficient drive and charger.
      fuel: Lower consumption with a more efficient engine, more electric driving and less road load.
      battery: Size it for the range that is needed. Prefer batteries made with renewable power and recycled materials, with a verified footprint.
      aluminium: Use more recycled aluminium, buy low-carbon primary metal, and cut scrap.
      steel: Use more electric-arc and recycled steel, thinner high-strength sheet, and waste less in stamping.
      electronics: Merge control units, simplify hardware, and ask suppliers for measured footprints to replace the default.
      plastics: Use more recycled plastics in trim, and fewer kinds, so that they can be recovered.
      other_materials: Start with the largest in table 1, and look for low-carbon or recycled sources.
      verified_parts: Agree yearly targets with suppliers, and renew the verification regularly.
      processing: Help suppliers to save energy and use renewable power.
      inbound: Buy from nearer suppliers, and use rail or water for long hauls.
      refrigerant: Change to one with a low GWP, and cut the charge and leaks.
      maintenance: Choose tyres and lubricant that last longer, and lengthen the intervals in the service manual to match.
      materials: Draw up a bill of materials by part to find the largest, then use more recycled and low-carbon materials.
      production: Save energy in painting and other shops, and use more renewable power at the plant.
      distribution: Use rail or water for long hauls, and shorten them.
      use: Lower the certified consumption, and give details of energy and maintenance to find the largest sources.
    source_html: "<b>{name}</b>: {kg} kgCO₂e, or {share}% of the four stages. Each {cut}% less saves <span class='unbroken'>{saving} g/km</span>. "
pack:
  title: Contents
  lead: From {publisher}, for {maker} alone. Each file below says whether you may pass it on.
  embargo: Under embargo until {time} Beijing time. Publish nothing before then.
  preview: preview
  preview_notice: Preview; not issued, and not for public use
  status:
    preview: Not yet issued. Its files are previews, and not for public use.
    current: Issued as {numbers}.
    withdrawn: Withdrawn ({numbers}). It has no files; stop using any that you hold.
    expired: Expired ({numbers}). It has no files; stop using any that you hold.
  passing:
    anyone: You may pass this on, or publish it.
    anyone_later: You may pass this on, or publish it, once the embargo has ended.
    customer: "Confidential: it holds your own data. You may pass it on, whole, to a customer or a verifier."
    customer_later: "Confidential: it holds your own data. Once the embargo has ended, you may pass it on, whole, to a customer or a verifier."
    nobody: Do not pass this on.
  file:
    report: Report
    public_report: Public report
    ledger: Ledger
    next-star: Advice
    results: Sheet of results
    certificate: Certificate
    statement: Footprint statement
    badge: Badge
    label: Showroom label
    card: Share card
statement:
  service: Footprint alone
  series: Life-cycle carbon footprint of a vehicle
  title: Product Carbon Footprint Statement
  dated: Assessed on
  scan: Scan to verify
  lifetime: Lifetime
  distance: Distance
  share: Share
  basis: Worked out under annex A of the {title} ({code}), for these four stages, without end of life. The report with this number gives the data, cut-offs and uncertainty. This is not a star rating, nor a third party's verification.
