#import "common.typ": *
#import "first_page.typ": filling-first-page, fixed, piece
#import "formulas.typ": formula-line
#import "markup.typ": marked-up

#let data = json(bytes(sys.inputs.data))
#let words = data.words
#let points-width = 12mm
#let line-width = 170mm - number-width - points-width
#show: house-style.with(words.solution + ": " + data.papers.first().title, data.lang)
#set page(header: align(right, text(size: 8.5pt, weight: "bold", upper(words.solution) + if data.is_secret { " · " + words.teacher_only })))

#let with-points(body, points) = grid(columns: (1fr, points-width), body, align(right, points))
#let notes(lines) = for line in lines { block(spacing: 5pt, small(formula-line(line, line-width))) }

#let is-long(step) = step.lines.len() + step.checklist.len() + step.notes.len() > 10 or repr(step).len() > 6000
#let worked-step(step) = block(breakable: is-long(step), above: 13pt, {
  let label = text(size: 9.5pt, style: "italic", rich(step.label.last()))
  block(sticky: true, below: 6pt, with-points([#label #h(1mm) #step-id(step.id)], step.points))
  for line in step.lines { block(width: line-width, spacing: 7pt, formula-line(line, line-width)) }
  for (item, points) in step.checklist { block(spacing: 6pt, with-points[☐ #rich(item.last())][#small[(#points)]]) }
  if step.notes != () { block(width: line-width, above: 8pt, notes(step.notes)) }
})

#let worked-part(entry) = block(above: 11pt, inset: (left: number-width), {
  for route in entry.routes {
    if route.title != "" { block(sticky: true, above: 12pt, strong(route.title)) }
    for step in route.steps { worked-step(step) }
  }
  if entry.accepted != () {
    block(width: line-width, stroke: (left: hairline), outset: (left: 4pt), above: 10pt, notes(entry.accepted))
  }
})

#let pieces-of(entry) = {
  if entry.points != none {
    let question(sticky, _) = block(sticky: sticky, above: 16pt, numbered(entry.number, marked-up(entry.text), entry.points))
    (piece(question, sticky: true, above: 16pt, role: "question"),)
  } else if entry.number != "" {
    (fixed(section-heading(entry), sticky: true, above: 20pt, role: "heading"),)
  }
  if entry.givens != () { (piece(given-list.with(entry.givens), sticky: true),) }
  if entry.points != none { (fixed(worked-part(entry), above: 11pt),) } else { () }
}

#for (index, paper) in data.papers.enumerate() {
  let title = title-line(words.solution + ": " + paper.title, paper.total) + block(byline(paper + (title: ""), words))
  own-pages(index, words.solution + " · " + byline(paper, words), words, data.papers.len() > 1, filling-first-page(
    (fixed(title, above: 0pt), ..paper.blocks.map(pieces-of).flatten()),
  ))
}
