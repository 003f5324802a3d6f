statement:
  service: Footprint alone
  series: Life-cycle carbon footprint of a vehicle
  title: Product Carbon Footprint Statement
  dated: Assessed on
  scan: Scan to verify
  lifetime: Lifetime
  distance: Distance
  stage: Stage
  share: Share
  total: Total
  basis: Worked out under annex A of the {title} ({code}), for these four stages, without end of life. The report with this number gives the data, cut-offs and uncertainty. This is not a star rating, nor a third party's verification.
