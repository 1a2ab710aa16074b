// One student's feedback.
#import "common.typ": rich
#let colours = (
  correct: rgb("#1b6e3c"), implied: rgb("#1b6e3c"), follow_through: rgb("#14607a"),
  partial: rgb("#8a5a00"), wrong: rgb("#b3261e"), missing: rgb("#b3261e"), review: rgb("#6b3fa0"),
)

#let feedback-pages(data) = [
  #set par(spacing: 6pt, leading: 4.5pt)

  #text(size: 17pt, weight: "bold", data.title)

  #text(size: 12pt, data.student) #h(1fr) #data.variant

  #block(fill: luma(240), inset: 8pt, radius: 3pt, width: 100%)[
    #strong(data.total) #h(1fr) #strong(data.mark)
    #for warning in data.warnings [ \ #text(size: 9pt, warning) ]
  ]

  #par(text(size: 8.5pt, for (name, points) in data.parts [#box[#text(fill: luma(85), name + ":") #points] #h(2.5mm) ]))

  #for section in data.sections {
    block(
      sticky: true, above: 13pt, below: 6pt, width: 100%, stroke: (bottom: 0.5pt), inset: (bottom: 3pt),
      strong(section.heading),
    )
    // Paragraphs, since a grid for each step takes half as long again.
    for row in section.rows {
      par(hanging-indent: 36mm, {
        box(width: 11mm, row.part)
        if row.name != none { box(width: 25mm, rich(row.name)) }
        row.answer
        if row.aside != () {
          if row.answer != "" { h(3mm) }
          text(size: 9pt, fill: luma(85), rich(row.aside))
        }
        h(1fr)
        box(width: 43mm, [#h(3mm) #text(fill: colours.at(row.verdict), row.word) #h(1fr) #row.points])
        for note in row.notes {
          linebreak()
          text(size: 9pt, fill: luma(50), rich(note))
        }
      })
    }
  }

  #block(above: 11pt, for note in data.notes { par(text(size: 8.5pt, fill: luma(85), note)) })
]
