doc:
  sheet:
    title: Sheet of results
    audience: For the maker to check before issue; not public
    fingerprint: Fingerprint
    scores: 1. Scores
    measured: 2. Measured values and vehicle data
    conditions: 3. Test conditions
    confirmation: 4. Confirmation
    colon: ": "
    legend: Brackets give what the protocol asks. A triangle marks a value outside it.
    asked:
      both: "[{least} to {most}]"
      least: "[≥{least}]"
      most: "[≤{most}]"
    given: (the score was given)
    statement: We have checked the results with the fingerprint {fingerprint}. Any change to the data or the edition changes it, and needs a new confirmation.
    verdicts: "□ Agreed\u3000\u3000□ Disputed (attach your reasons)"
    maker_signs: Maker's signature, seal and date
    publisher_signs: Publisher's signature and date
