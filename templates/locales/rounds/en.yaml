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
  column:
    maker: Maker
    name: Car
    year: Model year
    powertrain: Powertrain
    stars: Stars
    total: Total
    grams: Footprint (gCO₂e/km)
    winter: Range lost in the cold (%)
    edition: Edition
    number: Certificate
    result_no: Number
    url: Page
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
best:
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
editions:
  apart: Each edition of the protocol is listed apart, because stars and totals do not compare across editions.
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
  column:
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
