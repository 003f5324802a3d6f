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
