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
share:
  embed: Put the badge on your site
  embed_note: Copy this HTML. The badge stays up to date if the rating is revised or withdrawn.
model_year: "{year} model"
photo_credit: "Photo: {credit}"
earlier:
  question: Do you hold an earlier certificate or report? Check its number.
  superseded_on: superseded on {day}, no longer stands.
