// What the paper, the solution and the key share.
#let grey = luma(85)
#let hairline = 0.4pt + luma(150)
#let number-width = 11mm

#let lettered((base, subscript, is-italic)) = {
  text(style: if is-italic { "italic" } else { "normal" }, base)
  if subscript != "" { sub(typographic: false, baseline: 0.22em, size: 0.72em, subscript) }
}
#let rich(spans) = for span in spans { if type(span) == str { span } else { lettered(span) } }
// About the width of a short text. Measuring each would double the time that a class's papers take.
#let room-for-text(words) = words.clusters().map(letter => {
  if letter in "mwMW%" { return 9.5pt }
  if letter in " \u{a0}.,/()·il" { return 3.3pt }
  if letter == lower(letter) { 5.5pt } else { 7.5pt }
}).sum(default: 0pt)
#let room-for(spans) = spans.map(span => if type(span) == str { room-for-text(span) } else {
  room-for-text(span.at(0)) + 0.75 * room-for-text(span.at(1)) + 1pt
}).sum(default: 0pt)

#let small(body) = text(size: 8.5pt, fill: grey, body)
#let step-id(id) = text(font: "DejaVu Sans Mono", size: 6.5pt, fill: grey, id)

#let house-style(title, lang, body) = {
  set document(title: title)
  set text(font: "Libertinus Serif", size: 10.5pt, lang: lang)
  set page(paper: "a4", margin: (x: 20mm, top: 18mm, bottom: 20mm))
  set block(spacing: 8pt)
  show heading.where(level: 1): set text(size: 19pt)
  show heading.where(level: 2): set text(size: 12.5pt)
  body
}

#let title-line(title, aside) = grid(
  columns: (1fr, auto), column-gutter: 5mm, align: bottom, heading(level: 1, title), strong(aside),
)

#let byline(paper, words) = {
  let variant = if paper.variant != "" { words.variant + " " + paper.variant }
  (paper.title, paper.student, variant).filter(piece => piece not in ("", none)).join(" · ")
}

// One student's pages, numbered from 1. The next student starts on a new sheet.
#let own-pages(index, footer, words, is-duplex, body) = {
  let (start, end) = (label("start-" + str(index)), label("end-" + str(index)))
  set page(footer: context {
    let (first, last) = (locate(start).page(), locate(end).page())
    let place = if here().page() > last { words.blank_page } else [
      #words.page #(here().page() - first + 1) / #(last - first + 1)
    ]
    small(grid(columns: (1fr, auto), column-gutter: 5mm, footer, place))
  })
  [#metadata(none)#start]
  body
  [#metadata(none)#end]
  if is-duplex { pagebreak(to: "odd", weak: true) }
}

#let numbered(number, body, points) = grid(
  columns: (calc.min(calc.max(number-width, room-for((number, "  "))), 40mm), 1fr, 14mm),
  strong(number), body, align(right, strong(points)),
)

#let section-heading(section) = block(
  sticky: true, above: 20pt, width: 100%, inset: (bottom: 4pt), stroke: (bottom: 0.7pt),
  heading(level: 2, numbered(section.number, rich(section.title), none)),
)

#let given-list(givens, sticky, space) = {
  let label-of(given) = text(size: 9.5pt, top-edge: 6.9pt, rich(given.label))
  let entry(given) = (align(right, lettered(given.symbol)), "= " + rich(given.value), label-of(given))
  let widest(givens, shown) = calc.max(0pt, ..givens.map(given => room-for(shown(given))))
  let widths(givens) = (widest(givens, given => (given.symbol,)), widest(givens, given => ("= ", ..given.value)))
  let column(givens) = grid(
    columns: (..widths(givens), 1fr), column-gutter: (0.3em, 2.5mm), row-gutter: 6pt, ..givens.map(entry).flatten(),
  )
  let material(given) = [#label-of(given): #rich(given.value)]
  let quantities = givens.filter(given => given.symbol != none)
  let half = calc.ceil(quantities.len() / 2)
  block(sticky: sticky, breakable: givens.len() > 30 or space != none, width: 100%, fill: luma(244), inset: 7pt, radius: 2pt, {
    set block(spacing: 6pt)
    if half > 0 and (quantities.len() == 1 or widths(quantities).sum() > 52mm) {
      column(quantities)
    } else if half > 0 {
      grid(columns: (1fr, 1fr), column-gutter: 5mm, column(quantities.slice(0, half)), column(quantities.slice(half)))
    }
    for given in givens.filter(given => given.symbol == none) { block(material(given)) }
  })
}
