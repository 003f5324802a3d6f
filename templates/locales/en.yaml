site:
  language_tag: en
  title: Green Mobility Index
  skip: Skip to content
  menu: Main menu
  comma: ", "
  published_by: Published by {publisher}
  feed: Atom feed
  other_language: 中文
  other_tag: zh-CN
  needs_script: This needs JavaScript.
  more: More
  other_pages: More of this site
nav:
  vehicles: Cars
  best: Best
  compare: Compare
  explore: Explore
  method: Method
class: Class {name}
not_given: Not given
total: Total
not_found:
  title: Page not found
  text: The address may be wrong, or the result may no longer be published.
  home: Home
pager:
  label: Pages
  previous: Previous
  next: Next
  position: Page {n} of {count}
unit:
  points: "{n} pts"
  vehicles: "{n} listed"
edition:
  draft: "{year} edition (consultation draft)"
  final: "{year} edition"
stars:
  count: "{n}-star"
  of_five: "{n} of 5 stars"
  unrated: Unrated
sample:
  tag: Sample
  on_page: "Sample data: this car and its results are made up."
  on_list: Cars marked “Sample” and their results are made up, for demonstration.
  product: "Sample data: this product and its results are made up."
powertrain:
  gasoline: Petrol
  diesel: Diesel
  hev: Hybrid
  phev: Plug-in hybrid
  erev: Range extender
  bev: Battery electric
  fcev: Fuel cell
chemistry:
  lfp: LFP
  nmc: NMC
  lmo: LMO
  nimh: NiMH
  sodium: Sodium-ion
group:
  scored_on: "Rated on: {items}"
  with_hybrids: "With ordinary hybrids. "
  bev: {name: Battery cars, inline: battery cars}
  phev: {name: Plug-in hybrids and range extenders, inline: plug-in hybrids and range extenders}
  fuel: {name: Fuel cars, inline: fuel cars}
indicator:
  cfp_g_per_km: Life-cycle footprint
stage:
  materials: Materials and parts
  production: Production
  distribution: Distribution
  use: Use
stage_in_full:
  materials: Raw materials and parts processing
  production: Vehicle production
  distribution: Distribution
  use: Use
  end_of_life: End of life
basis:
  default: Declared figures and defaults
  inventory: Maker's inventory
  mixed: Maker's inventory, with declared figures and defaults
  declared: Maker's stage total
  omitted: Not given, not counted
rests_on:
  defaults: The footprint rests on the protocol's default tables.
  inventory: The footprint rests on the maker's inventory.
  declared: The footprint rests on a declared figure, not worked out line by line.
  score: The carbon score was given directly, not worked out.
  total: The total was given directly, not worked out from its items.
omission:
  processing: parts processing
  some_processing: the processing of some parts
  inbound: inbound freight
  distribution: distribution
  tyre: replacement tyres
  starter_battery: replacement starter batteries
  scrapping: collection and scrapping
  recycling: recycling
fact:
  brand: Brand
  maker: Maker
  model: Model
  model_code: Model code
  model_year: Model year
  body: Body
  size_class: Class
  powertrain: Powertrain
  curb_mass_kg: Kerb mass
  battery_chemistry: Battery type
  battery_kwh: Battery capacity
  electricity_kwh_per_100km: Certified electricity use
  fuel_l_per_100km: Certified fuel use
  range_declared_km: Announced range
  range_ambient_km: Range in mild weather
  range_cold_km: Range in the cold
  range_highway_km: Range on the highway
  test_mass_kg: Test mass
  driving_mode: Driving mode
  rated_on: Rated on
  valid_until: Valid until
  edition: Protocol
  report_no: Report no.
  revised_on: Revised on
  certificate_no: Certificate no.
  issued_on: Date of issue
chart:
  stages: Where the emissions come from
  lifetime: Cumulative emissions with distance
  distance: Distance (thousand km)
  km_per_unit: "1000"
  scale: "Scoring scale: {points}"
  interactive: Interactive chart
home:
  headline: How green is that car? Tested and counted.
  lead: Carbon from raw materials to the last kilometre, with tests on the road and in the lab, rated from one to five stars under China's C-AHI protocol.
  browse: Find a car
  compare: Compare for my driving
  latest: Latest ratings
  reading:
    title: Reading a rating
    stars:
      title: Stars compare like with like
      text: The scoring lines move with powertrain and mass. A heavy five-star car can emit more than a light three-star one.
    grams:
      title: Across types, use g/km
      text: Beside the stars is the footprint for each kilometre, from building the car as well as driving it. Lower is better.
    traceable:
      title: Every figure has a source
      text: A car's page shows what was measured, how it scored and what was left out. A car that lacks a result gets no stars.
list:
  all: All cars
  by_powertrain: By powertrain
  by_score: Highest total first. Scoring lines move with mass, so use g/km to see which car emits less.
  ways: Ways to browse
  brands: Brands
  makers: Makers
  classes: Classes
  mixed: Grouped by powertrain, then highest total first. Stars do not compare across powertrains.
  by_date: Stars do not compare across powertrains. Use g/km to see which car emits less.
  basis: Rated under C-AHI, {edition}. g/km is the life-cycle footprint in gCO₂e/km.
  empty: No car has been published here yet.
vehicle:
  as_link: "C-AHI rating: {rating}"
  rated_in: Rated in {year}
  undated: Undated
  lacks: "Still lacks: "
  no_footprint: Footprint not given
  full_marks:
    below: "{pct}% below the full-marks line ({line}) for {group} of this mass"
    above: "{pct}% above the full-marks line ({line}) for {group} of this mass"
    level: On the full-marks line ({line}) for {group} of this mass
  certificate: Certificate
  report: Report (Chinese)
  report_en: Report (English)
  compare: Add to comparison
  standing:
    total: No. {place} of {n} by total among rated {group}
    footprint: No. {place} of {n} by lowest footprint among {group} that have one
  next_star: "{points} points from the next star"
  top_star: Five stars is the most that a car can earn
  items: Item by item
  weight: weight {pct}%
  score_given: The test house gave this score directly.
  warmup:
    not_given: No cabin warm-up time was given, so nothing was taken off for it.
    in_time: The cabin warmed up in {min} minutes, within the {free} allowed.
    slow: The cabin took {min} minutes to warm up. Over {free}, that costs {points} points.
  life_cycle: Life-cycle emissions
  life_cycle_lead: Counted over {km} km. Materials, production and distribution are emitted before you collect the car; use builds up as you drive.
  one_figure: The footprint was given as one figure, without its stages.
  stage_table: What each stage rests on
  stage: Stage
  basis: Basis
  omitted: "Not supplied, and not counted: "
  end_of_life: End of life is a further {kg} kgCO₂e, which is not scored.
  about: The car
  test: The rating
method:
  title: Method
  lead: Stars follow the {title} ({code}), {edition}, from {issuer}. Each item scores up to 100, the weighted items make the total, and the total sets the stars.
  draft: The protocol is a consultation draft. Its final rules may differ.
  stars: From scores to stars
  weights: Weights
  item: Item
  score: Score
  carbon: Greenhouse gases from materials, production, distribution and use are added, and divided by a life of {km} km. Electricity counts at the national average, {grid} kgCO₂e/kWh. The scoring lines move with kerb mass, and scores are linear between them.
  slope: Between the two ends, each kg above or below {kg} kg moves the lines by {slope}.
  mean: This item's score is the mean of the scores below.
  linear: Scores are linear between the points.
  stepped: Scores go in steps.
  warmup: Each minute of cabin warm-up past {free} costs {points} points, up to {most}.
  readings: Our readings of the protocol
  readings_note: Where the standard has a gap or a misprint, the publisher reads it as below. These are not the standard's words.
  departs: Departs from the text
  readings_used: Our readings of the standard that touched this result
certificate:
  mark: Not issued; version
  preview: Preview; not issued
  series: China Automobile Health Index C-AHI
  title: Green Mobility Index Rating Certificate
  result: Rating
  item: Item
  measured: Result
  weight: Weight
  score: Score
  publisher: Issued by
  signatory: Approved by
  supersedes: Supersedes
  omitted: "Not in the footprint: "
  no_warmup: No warm-up time given
  penalty: Warm-up penalty
  footprint: Footprint
  scan: Scan for details
  basis: Rated under the {title}. Stars depend on powertrain and mass; compare across types by g/km.
meaning:
  cfp_g_per_km: Building it and driving it {km} km emits about {tonnes} tonnes of greenhouse gases.
  cold_fade_pct: In winter with the heater on
  highway_fade_pct: At a steady highway speed
  range_ambient_km: mild-weather range
  range_declared_km: announced range
  range_declared_km_electric: announced electric range
  loss: "{when}, its {usual} km {range} falls to {left} km, which is {lost} km less."
  loss_per_100: "{when}, every 100 km of {range} becomes about {left} km."
  no_loss: "{when}, it loses none of its {range}."
search:
  label: Search cars
  loading: Loading…
  failed: The data could not be loaded. Check your connection and try again.
  none: Nothing found. The car may not be rated yet. Try part of the name, its pinyin or its initials.
  unpickable: Those cars are already chosen, or belong to another standard and cannot be compared here.
  found: "{n} found"
  many: "{n} found; type more to narrow them"
  all: See all {n}
  without: "Nothing is rated under that name. {n} found without “{word}”"
  unrated: "Not rated: there is no result for “{query}”. These are other cars of that make:"
  inexact: "No model here is named exactly “{query}”. These have a similar name:"
  choose: "{n} found. Choose the one that you mean"
  typing: Go on typing…
finder:
  title: Filter and sort
  year: Rating year
  any: Any
  sort: Sort by
  newest: Newest
  lowest: Lowest g/km
  highest_total: Highest total
  reset: Clear
  count: "{n} found"
  none: No car fits these filters.
  more: Show more
  failed: The filters could not be loaded, so this list has every car, newest first. Check your connection and reload the page.
  at_least: "{n}+ stars"
  plug_in_hybrids: Plug-in hybrid or range extender
  also: Also include
  or: " or "
best:
  title: The best rated
  lead: The highest totals. Stars compare only within a powertrain, so each is ranked apart.
  by_class: Each class's best, by powertrain
  all: See all
  years: Years
  all_years: Current models
  of_year: The best of {year}
  winners: Each powertrain's best
  rule: A winner is named only among {n} or more cars.
  first: First of {n}
  tied: "{tied} tie for first, of {n}"
  top: The top {places} of {n}
  unranked: Only {n} rated so far, so none is left out
  too_few: Too few cars have been rated to name a winner.
compare:
  title: Compare cars
  lead: Up to four side by side. Copy this page's address to share it.
  add: "Add a car: type its name or pinyin"
  empty: No car is chosen yet. Search above, or use “Add to comparison” on a car's page.
  remove: Remove
  remove_named: Remove {name}
  unknown: A car in this address is not published, and was left out.
  too_many: Only {n} fit, so the latest were kept.
  score: "{item} score"
  warning:
    powertrain: These cars have different powertrains, with different tests and scoring lines, so their stars do not compare. Use g/km.
    mass: These cars differ in mass by {kg} kg. A heavier car is allowed more carbon, so more stars need not mean lower emissions.
    no_mass: A car's mass was not given, so its scoring lines may differ from the others'.
    edition: These cars were rated under different editions, so their stars do not compare.
    footprint: Their editions use different lifetimes or grid factors, so their published g/km do not compare either. “For my driving” gives them one distance.
    omissions: These footprints leave out different things, which the table lists. A car that leaves out more looks cleaner than it is.
  own: Your own comparison is kept. Go back to it
  each: "For each: "
  omitted: Not supplied, and counted as 0
driving:
  title: For my driving
  estimate: Estimate
  lead: The published figures, with your distance and electricity. It is an estimate, and never changes a star. Over its edition's lifetime on the national grid, a car has the published footprint. Maintenance is spread evenly over distance.
  km: Km a year
  years: Years kept
  power: Where your electricity comes from
  own_mix: My own mix
  shares: Each source's share (%), scaled if they do not make 100
  invalid: Give 100 to 200,000 km a year and 1 to 40 years. A mix needs a share above 0, and none above 100.
  heading: Cumulative emissions over {km} km
  factor: Electricity at {factor} kgCO₂e/kWh
  overtakes: "{cleaner} becomes cleaner than {other} after about {km} km ({years} years)."
  later: "{other} is cleaner for as long as you keep it; {cleaner} would overtake it at about {km} km."
  always: "{cleaner} is at least as clean as {other} at every distance."
  level: "{cleaner} and {other} emit the same."
  left_out:
    stages: "{name} is left out, because its stages are not known."
    consumption: "{name} is left out, because its consumption is not known."
    conflict: "{name} is left out, because its declared use stage is less than its electricity alone."
  own_region: Where I live
  region: Province
  real_shares: "Your mix: {shares}"
  factor_for: "{factor} kgCO₂e/kWh for {names}"
  factors: "Each edition has its own factor for electricity: {factors}."
  soon: "{cleaner} is cleaner than {other} almost from the start."
  never: "{other} is cleaner than {cleaner} over any distance that a car lasts."
  omissions: "* Its footprint leaves something out; see the table above."
source:
  grid: National grid
  coal: Coal
  gas_fired: Gas
  hydro: Hydro
  nuclear: Nuclear
  wind: Wind
  photovoltaic: Solar PV
  solar_thermal: Solar thermal
  biomass: Biomass
explore:
  title: Footprint against mass
  lead: Each point is a car; lower is cleaner. The bands are carbon scores, and rise with mass. Choose a point to open its car.
  count: "Cars shown: {n}. Those without a mass or footprint are not drawn."
  as_lists: "As lists:"
  near: "{n} cars are close together here. Choose one:"
  nearest: "{n} cars are close together here. These are the nearest:"
share:
  void: This rating no longer stands
  title: Share and display
  card: Share card
  label: Showroom label
  badge: Badge (SVG)
  print: Print
  back: Back to the car
  caution: Stars compare cars of like powertrain and mass. Across types, use g/km.
  embed: Put the badge on your site
  embed_note: Copy this HTML. The badge stays up to date if the rating is revised or withdrawn.
data:
  title: Download the data
  lead: Every published C-AHI result, a row for each car, updated with the site.
  notes: A blank means not given or not applicable. In the CSV, text that starts with = + - or @ has an apostrophe before it, so that it never runs as a formula. Excel turns a name like 007 in a CSV into a number; the xlsx keeps it. The JSON nests indicators, stages and scores.
  columns: The columns
column:
  in_english: "The English of {name}, where the publisher has given it"
  id: The car's unique id on this site
  brand: What buyers call the make, where the publisher has given it
  trim: Trim
  powertrain: gasoline, diesel, hev (hybrid), phev (plug-in hybrid), erev (range extender) or bev (battery electric)
  sample: yes for made-up sample data
  edition: The protocol's edition
  rated_on: The rating's date
  certificate_no: Certificate number
  stars: 1 to 5; blank if unrated
  total_score: The weighted total, out of 100
  score_cold_range: Cold range score, after any warm-up penalty
  brake_temp_c: Mean brake disc temperature (°C)
  materials_kgco2e: Materials and parts (kgCO₂e)
  production_kgco2e: Vehicle production (kgCO₂e)
  distribution_kgco2e: Distribution (kgCO₂e)
  use_kgco2e: Use (kgCO₂e)
  range_cold_km: Cold range (km); for a plug-in hybrid, its equivalent all-electric range
  missing: The items that keep the car unrated
  omissions: What was not supplied, and so counts as 0
  url: The car's page
  basis: What the footprint rests on. defaults (the protocol's tables), inventory (the maker's) or declared (a figure or score given as it is)
  aliases: Other names, between semicolons
  covers: Other trims that the rating applies to, between semicolons
  report_public: yes, no or summary. Whether the report is published
  warmup_min: The time to warm the cabin (min). A slow warm-up lowers the cold range score
trace:
  title: The test log
  speed: Speed (not to scale)
  window: Scored window
  unscored: not scored
  pedal_pct: {unit: "%", title: The pedal through each launch, signal: Pedal, each: Each launch's mean}
  brake_temp_c: {unit: °C, title: The brake disc through each stop, signal: Disc temperature, each: Each stop's mean}
status:
  current: Current
  superseded: Superseded
  withdrawn: Withdrawn
  expired: Expired
  void: Void
  report: Report issued
  unissued: Published, but not issued
history:
  other_paper: The paper that you scanned does not stand. Only the result below does.
  title: Issue history
  issued: Issued
  revised: Revised
  withdrawn: Withdrawn
  reason: "Reason: {reason}"
  note: "Note: {reason}"
  until: Valid until {day}.
  total: Total {total}
  edition: Edition {edition}
  number:
    certificate: "Certificate {number}, "
    report: "Report {number}, "
  issued_on: issued on {day}.
  revised_on: revised on {day}.
  superseded_on: superseded on {day}, no longer stands.
  withdrawn_on: withdrawn on {day}, no longer stands.
  is_void: The number on this paper is void.
  shown_below: What follows is about {number}, not about this paper.
  only: Check the number on your paper. This page is only about {number}.
  cancelled: Any certificate or report with this address is void.
  news:
    revised: "Revised: {title}"
    withdrawn: "Withdrawn: {title}"
  was_withdrawn: This rating was withdrawn on {day}. Its certificate and report no longer stand.
  has_expired: This rating was valid until {day}, and has expired.
  formerly: "Its result was: {summary}"
  hold_earlier: Do you hold an earlier certificate or report? Check its number.
  earlier_superseded: superseded on {day}, no longer stands.
verify:
  title: Verify
  lead: Check that a certificate or report was issued here, and still stands.
  by_number: Enter its number
  check: Check
  by_file: Choose the PDF, or drop it on this page
  private: Your browser works out the file's fingerprint. Nothing is uploaded.
  not_found: Not found
  number_unknown: The register has no such number.
  file_unknown: This file is not in the register. It may have been changed or saved anew, or never issued. Only certificates and reports can be checked here.
  number_found: This number was issued. That does not show that a file is unchanged, so compare the details below, or check the file itself.
  file_found: This file is byte for byte the one that was issued.
  unsealed: This is the file from before it was sealed. The sealed copy replaces it.
  last: "This result's latest number: {number} ({status})"
  is_report: This is a report, not a certificate.
  alone: This is a carbon footprint alone, with no stars. This site does not name the car or give its result.
  no_certificate: This is a report, not a certificate. This result has no certificate.
  unissued: This site publishes the result, but it has not been issued, so it may still change.
  checking: Checking…
  not_checked: Not checked
  no_register: The register could not be loaded. Check your connection, and try again.
  unreadable: This file could not be read.
  needs_https: Checking a file needs this page to be opened over https.
  before_issue: This report was printed before any issue, so an issued report may differ from it. Ask the publisher for the issued one.
  void: This paper was cancelled before it was published, so it has never stood. Do not rely on it. Ask whoever gave it to you for a current one, and check that here.

# Chinese words in content and editions, which the Chinese pages show as they are.
body:
  轿车: Saloon
  两厢车: Hatchback
  三厢车: Saloon
  旅行车: Estate
  跑车: Sports car
  交叉型乘用车: Microvan
citing:
  全文: Throughout
  附录: Annex
  附表: schedule
  数据审定: data checks
  表: Table
  式: Formula
  注: note
  至: " to "
  （: " ("
  ）: )
  、: ", "
merits:
  verdict: Our verdict
  title: Strengths and weaknesses
  strengths: Strengths
  weaknesses: Weaknesses
  note: "Worked out from the scores: an item is a strength from {strong} points, and a weakness below {weak}."
  scored: "{words} ({score} points)"
  strong: "{item}: a high score"
  weak: "{item}: a low score"
  warmup: The cabin is slow to warm up
family:
  title: Other trims and years
  replaced: "This model has been replaced, so it is no longer ranked. Its successor:"
  covers: "The rating also covers:"
  replaces: "It replaces:"
model_year: "{year} model"
photo_credit: "Photo: {credit}"
redaction:
  withheld: Withheld from the public copy
  mask: "[withheld]"
overview:
  title: How much carbon for each km?
  lead: Life-cycle footprints of the rated cars ({n}). Further left is lower.
  dots: Each dot is a car, and its number is its stars.
  columns: A taller column holds more cars, with the most stars at the bottom.
  median: median
  lane: "{name}: {least} to {most} g/km, median {median}"
  none: None yet
  explore: See them by mass
news:
  title: News and rounds
  menu: News
  lead: Each round of results, and our other announcements, newest first.
  latest: Latest
  all: All news
  none: There is no news yet.
  preview: Preview. Some results here are not yet issued. Do not publish or quote them.
round:
  results: This round's ratings
  came_out_in: "Published in: "
  footprint: Footprint
  other_results: Other results in this round
  basis: Stars compare only within a powertrain. g/km is the life-cycle footprint in CO₂e, and lower is better.
  as_it_was: The results are shown as they were on the day.
  as_it_is: Results that were not issued by the day may have changed since.
  taken_off: A result of this round has been taken off since the day, and is left out.
  marked: "{title} [{mark}]"
  since: Changes since the day
  changed: Changed since
  change: {late: Published later, revised: Revised, withdrawn: Withdrawn, expired: Last valid day}
  kit:
    title: For the press
    text: The text, the results as a workbook, the charts as pictures, and each car's card.
    get: Download the press kit (ZIP)
  fact:
    highest: Highest total of the round ({kind})
    best: Highest total of {n} {group}
    tied: "A tie: {names}"
    cars: "{n} cars"
    spread: Life-cycle footprints of {n} cars
    ends: "Lowest: {lowest}. Highest: {highest}."
    winter: Mean range lost in the cold
    mean: Over {n} cars tested, from {least}% to {most}%.
  chart:
    first: "{title}: the first {shown} of {n}"
    footprint: {title: "Life-cycle footprint (lower is better)", unit: " g/km"}
    total: {title: "Total score, by powertrain", unit: " pts"}
    winter: {title: "Range lost in the cold (lower is better)", unit: "%"}
editions:
  apart: Each edition of the protocol is listed apart, because stars and totals do not compare across editions.
  footprints: Their lifetimes or grid factors differ too, so compare g/km only within an edition.
  gone: This site no longer holds the full rules of this edition. The page of each car that was rated under it still shows its weights and scales.
year:
  menu: Year in review
  title: "{year} in review"
  lead: "Cars rated in the year: {n}."
  open: The year is not over, so its figures and winners may change until {day}.
  closed: Figures and winners are as they stood on {day}.
  unissued: These are the results that were out on {day}. Those that had not been issued by then may have changed since.
  taken_off: Figures and winners are as they stood on {day}, but a result has been taken off since, and is left out.
  caution: A mean is of the cars that we tested, each trim counted once. It is not weighted by sales, and does not stand for the market or for a brand's whole range. A group with fewer than {n} figures is too thin for a mean, and is marked “too few”.
  thin: too few
  counted: "{label} ({n})"
  more: These are the first {shown} of {n}. The workbook has them all.
  workbook: Download the tables (xlsx)
  since: Later changes
  expired: "Ratings of this year that have expired: {n}. They still count in its figures."
  fact: {cars: Cars rated, brands: "Brands: {n}", five: Five-star cars, of: "Of {n} rated"}
  about: {sheet: About}
  results: {sheet: Results}
  changes: {sheet: Later changes}
  winners: {sheet: Winners, title: The year's winners, note: The winners have the highest total in their powertrain or class.}
  stars: {sheet: Stars, title: Stars by powertrain, note: "Each powertrain has its own scoring lines, so stars compare only within a row."}
  footprint: {sheet: Footprints, title: Footprints by powertrain (g/km), note: "Life-cycle footprints are in gCO₂e/km, and lower is better. Bars show means."}
  classes: {sheet: Classes, title: Stars and footprints by class, note: "Class by class, bars show mean footprints in g/km. A car with no class is left out."}
  stages: {sheet: Stages, title: The stages' shares (%), note: Shares are of the cars whose stages are known. A stage that was left out counts as zero.}
  tests: {sheet: Tests, note: "Only the cars that have this figure are counted, and bars show means."}
  brands: {sheet: Brands, title: Brands side by side, note: "A brand's mean footprint in g/km depends on which of its cars were tested, so read it with the counts."}
  change:
    sheet: Change
    title: The change from {year}
    note: Other cars were tested in each year, so a change is not a trend of the market.
    cfp_g_per_km: g/km
    total: total
    other_edition: "The cars of {year} were rated under the {edition}. It counts footprints in the same way, but totals do not compare."
    none: No cars of {year} compare with these. They need the same powertrain, and an edition that counts footprints in the same way.
heading:
  maker: Maker
  year: Model year
  powertrain: Powertrain
  grams: Footprint (gCO₂e/km)
  winter: Range lost in the cold (%)
  number: Certificate
  result_no: Number
  url: Page
  edition: Edition
  table: Table
  group: Group
  class: Class
  brand: Brand
  car: Car
  cars: Cars
  stars: Stars
  total: Total
  stars_5: 5★
  stars_4: 4★
  stars_3: 3★
  stars_2: 2★
  stars_1: 1★
  mean: Mean
  mean_total: Mean total
  mean_stars: Mean stars
  mean_grams: Mean g/km
  lowest: Lowest
  highest: Highest
  bev: BEV
  phev: PHEV
  fuel: Fuel
  materials: Materials
  production: Production
  distribution: Distribution
  use: Use
  cars_then: Cars before
  mean_then: Mean before
  cars_now: Cars
  mean_now: Mean
  change: Change
  day: Day
  event: What changed
search_page:
  title: Search results
  lead: Type a car's name or its maker in the box above.
regions:
  title: Where you charge it
  lead: Electricity is cleaner in some provinces than in others, and the footprint follows it. The stars stay the same.
  lowest: "Lowest: {name}"
  published: National grid, as published
  highest: "Highest: {name}"
  choose: Work it out for my province
  scaled: The protocol's factor for electricity is scaled by the province's ratio to the national figure, in a table that counts direct CO₂ only.
  source: " Source: {source}"
