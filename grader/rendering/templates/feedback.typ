#let data = json(bytes(sys.inputs.data))
#let colours = (
  correct: rgb("#1b6e3c"), implied: rgb("#1b6e3c"), follow_through: rgb("#14607a"),
  partial: rgb("#8a5a00"), wrong: rgb("#b3261e"), missing: rgb("#b3261e"), review: rgb("#6b3fa0"),
)

#set document(title: data.title + " – " + data.student)
#set text(font: "Libertinus Serif", size: 10pt, lang: data.lang)
#set page(paper: "a4", margin: (x: 20mm, y: 18mm), footer: context {
  set text(size: 8pt, fill: luma(90))
  [#data.student #h(1fr) #counter(page).display("1 / 1", both: true)]
})
#set par(spacing: 7pt, leading: 4.5pt)

#text(size: 17pt, weight: "bold", data.title)

#text(size: 12pt, data.student) #h(1fr) #data.variant

#block(fill: luma(240), inset: 8pt, radius: 3pt, width: 100%)[
  #strong(data.total) #h(1fr) #strong(data.mark)
  #for note in data.notes [ \ #text(size: 9pt, note) ]
]

#for part in data.parts {
  block(sticky: true, above: 11pt, below: 5pt, width: 100%, stroke: (bottom: 0.5pt), inset: (bottom: 3pt))[
    #strong(part.heading) #h(1fr) #strong(part.points)
  ]
  // Paragraphs, since a grid for each step takes half as long again.
  for step in part.steps {
    par(hanging-indent: 28mm, {
      box(width: 28mm, step.id)
      step.answer
      h(1fr)
      box(width: 45mm, [#h(3mm) #text(fill: colours.at(step.verdict), step.word) #h(1fr) #step.points])
      linebreak()
      text(size: 8.5pt, fill: luma(70), step.reason)
    })
  }
}
