// One student's feedback.
#let colours = (
  correct: rgb("#1b6e3c"), implied: rgb("#1b6e3c"), follow_through: rgb("#14607a"),
  partial: rgb("#8a5a00"), wrong: rgb("#b3261e"), missing: rgb("#b3261e"), review: rgb("#6b3fa0"),
)

// Not the `rich` of common.typ: `sub` is tagged with its place in the document, so its layout is never reused.
#let lettered((base, subscript, is-italic)) = {
  if is-italic { text(style: "italic", base) } else { base }
  if subscript != "" { text(size: 0.72em, baseline: 0.22em / 0.72, subscript) }
}
#let rich(spans) = for span in spans { if type(span) == str { span } else { lettered(span) } }

// typst remembers what a function returned, so each piece that recurs between students is a function of its own.
#let part-points(name, points) = [#box[#text(fill: luma(85), name + ":") #points] #h(2.5mm) ]

#let section-title(words) = block(
  sticky: true, above: 13pt, below: 6pt, width: 100%, stroke: (bottom: 0.5pt), inset: (bottom: 3pt), strong(words),
)

#let step-name(part, name) = {
  box(width: 11mm, part)
  if name != none { box(width: 25mm, rich(name)) }
}

#let outcome(verdict, word, points) = {
  h(1fr)
  box(width: 43mm, [#h(3mm) #text(fill: colours.at(verdict), word) #h(1fr) #points])
}

// A paragraph, since a grid for each step takes half as long again.
#let step-row(row) = par(hanging-indent: 36mm, {
  step-name(row.part, row.name)
  row.answer
  if row.aside != () {
    if row.answer != "" { h(3mm) }
    text(size: 9pt, fill: luma(85), rich(row.aside))
  }
  outcome(row.verdict, row.word, row.points)
  for note in row.notes {
    linebreak()
    text(size: 9pt, fill: luma(50), rich(note))
  }
})

#let feedback-pages(data) = [
  #set par(spacing: 6pt, leading: 4.5pt)

  #text(size: 17pt, weight: "bold", data.title)

  #text(size: 12pt, data.student) #h(1fr) #data.variant

  #block(fill: luma(240), inset: 8pt, radius: 3pt, width: 100%)[
    #strong(data.total) #h(1fr) #strong(data.mark)
    #for warning in data.warnings [ \ #text(size: 9pt, warning) ]
  ]

  #par(text(size: 8.5pt, for (name, points) in data.parts { part-points(name, points) }))

  #for section in data.sections {
    section-title(section.heading)
    for row in section.rows { step-row(row) }
  }

  #block(above: 11pt, for note in data.notes { par(text(size: 8.5pt, fill: luma(85), note)) })
]
