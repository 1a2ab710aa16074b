#import "common.typ": *
#import "figures.typ": drawing
#import "first_page.typ": filling-first-page, fixed, piece
#import "markup.typ": marked-up

#let data = json(bytes(sys.inputs.data))
#let words = data.words
#let text-width = 170mm
#let square = 5mm
#let line-height = 7.5mm
#show: house-style.with(data.papers.first().title, data.lang)

#let blank(body) = box(width: 100%, stroke: (bottom: 0.5pt), outset: (bottom: 3pt), body + h(0pt) + sym.zws)

#let points-table(paper) = for columns in (..paper.parts, (words.sum, paper.max_points)).chunks(19) {
  set text(size: 8.5pt)
  table(
    columns: (14mm, ..columns.map(_ => 1fr)), rows: (5mm, 5mm, 7mm), stroke: hairline, inset: (x: 2pt, y: 3.5pt),
    align: (x, _) => horizon + if x == 0 { left } else { center },
    words.part, ..columns.map(part => strong(part.first())),
    words.points, ..columns.map(part => part.last()),
    words.earned,
  )
}

#let paper-heading(paper) = {
  title-line(paper.title, paper.total)
  if paper.source != "" { block(small(paper.source)) }
  block(above: 18pt, below: 12pt, grid(
    columns: (auto, 1fr, auto, 28mm, auto), column-gutter: (2mm, 6mm, 2mm, 0mm), align: bottom,
    words.name, blank(strong(paper.student)), words.date, blank[],
    if paper.variant != "" [#h(6mm)#words.variant #text(font: "DejaVu Sans Mono", weight: "bold", paper.variant)],
  ))
  points-table(paper)
}

#let strokes(segments, paint: luma(195)) = curve(
  stroke: 0.3pt + paint, ..segments.map(((from, to)) => (curve.move(from), curve.line(to))).flatten(),
)

#let table-head(head) = rich(head.symbol) + if head.unit != "" { " (" + head.unit + ")" }
#let cell-widths(view) = view.heads.enumerate().map(((x, head)) => 9pt + 0.86 * calc.max(
  room-for((..head.symbol, head.unit, " ()")), ..view.rows.map(row => room-for((row.at(x),))),
))

// Each column is one paragraph: with a cell for each figure, the tables would take half the time of a class's print.
#let table-piece(heads, rows, widths) = {
  let pitch = 12pt
  set text(top-edge: 9pt, bottom-edge: 9pt - pitch)
  set par(leading: 0pt)
  let rule(row) = ((0pt, row * pitch), (widths.sum(), row * pitch))
  place(strokes(range(2, rows.len() + 2).map(rule)))
  place(strokes((rule(1),), paint: black))
  let column((x, head)) = table-head(head) + rows.map(row => "\n" + row.at(x)).join()
  grid(columns: widths, rows: (rows.len() + 1) * pitch, align: right, ..heads.enumerate().map(column))
}

#let wrapping-table(view, columns) = table(
  columns: columns, align: (x, _) => if x == view.heads.len() - 1 { left } else { right },
  stroke: (_, y) => (bottom: 0.3pt + if y == 0 { black } else { luma(195) }), inset: (x: 4.5pt, y: 3pt),
  table.header(..view.heads.map(table-head)), ..view.rows.flatten(),
)

// A long and narrow table is cut into pieces that stand side by side.
#let data-table(view, sticky, space) = block(sticky: sticky, breakable: view.rows.len() > 40 or space != none, above: 11pt, {
  set text(size: 9pt)
  block(sticky: true, below: 5pt)[#strong(view.title) #h(1mm) #small(view.standard)]
  let widths = cell-widths(view)
  let fitting = calc.floor((text-width + 5mm) / (widths.sum() + 5mm))
  if view.is_grouped and view.heads.len() == 1 {
    block(table-head(view.heads.first()) + ":" + h(3mm) + view.rows.flatten().join())
  } else if view.is_grouped {
    wrapping-table(view, (..widths.slice(0, -1).map(width => width + 4pt), 1fr))
  } else if fitting == 0 or view.rows == () {
    wrapping-table(view, widths.len())
  } else {
    let across = calc.min(fitting, calc.ceil(view.rows.len() / 4))
    let most-rows = if space == none { 40 } else { calc.min(calc.floor((space - 12mm) / 12pt), 40) }
    let pieces = view.rows.chunks(calc.min(calc.ceil(view.rows.len() / across), most-rows))
    for band in pieces.chunks(across) {
      let drawn = band.map(rows => table-piece(view.heads, rows, widths))
      block(breakable: false, grid(columns: (widths.sum(),) * across, column-gutter: 5mm, ..drawn))
    }
  }
  if view.heads.len() > 1 and view.legend != () { block(above: 5pt, small(rich(view.legend))) }
})

#let room(lines, is-ruled) = {
  let pitch = if is-ruled { line-height } else { square }
  let rows = calc.ceil(lines * line-height / pitch)
  let across = range(int(is-ruled), rows + 1).map(row => ((0mm, row * pitch), (text-width, row * pitch)))
  let down = range(int(calc.round(text-width / square)) + 1).map(x => ((x * square, 0mm), (x * square, rows * pitch)))
  strokes(if is-ruled { across } else { across + down })
}

#let tick-box(option) = box[#box(width: 3.2mm, height: 3.2mm, stroke: 0.5pt, baseline: 0.5mm) #option#h(6mm)]

#let answer-width(fields) = if fields.all(field => field.is_short) { 62mm } else { 85mm }

#let symbol-width(fields) = calc.min(calc.max(..fields.map(field => room-for((field.symbol, " = ")))), 45mm)

// Statements are long, so each gets a line of the full width.
#let lettered-options(field) = grid.cell(colspan: 3, align: top, {
  text(size: 9.5pt)[#if field.on_other_route { emph(words.other_route) + " " }#rich(field.label) #if field.several != none { emph(field.several.hint) }]
  let rows = field.lettered.map(option => (option.letter, rich(option.label)))
  if field.several != none { rows.push(("", emph(field.several.at("none")))) }
  let tick = box(width: 3.2mm, height: 3.2mm, stroke: 0.5pt, baseline: 0.5mm)
  block(above: 8pt, grid(columns: (6mm, 8mm, 1fr), row-gutter: 7pt, ..rows.map(row => (tick, ..row)).flatten()))
})

#let answer-lines(fields) = block(breakable: fields.len() > 12, above: 4pt, grid(
  columns: (1fr, symbol-width(fields), answer-width(fields), 19mm),
  column-gutter: 2mm, inset: (top: 12pt), align: bottom,
  ..fields.map(field => if field.lettered != () { (lettered-options(field), step-id(field.id)) } else { (
    text(size: 9.5pt)[#if field.on_other_route { emph(words.other_route) + " " }#rich(field.label)],
    if field.shows_symbol { align(right)[#lettered(field.symbol) =] },
    if field.options == () { blank[] } else { field.options.map(tick-box).join(" ") },
    step-id(field.id.clusters().chunks(13).map(array.join).join(sym.zws)),
  ) }).flatten(),
))

// Lines of a part's room. Where it has to fill a page, it is drawn in strips, any of which may start the next.
#let room-piece(entry, count, is-last) = piece(sticky: is-last and entry.fields != (), role: "room", (sticky, space) => {
  let strips = if space == none { (count,) } else { range(count).chunks(2).map(array.len) }
  for (index, lines) in strips.enumerate() {
    let ends = index == strips.len() - 1
    block(
      sticky: sticky and index >= strips.len() - 2, breakable: false,
      above: if index == 0 { 8pt } else { 0pt }, below: if ends { 8pt } else { 0pt },
      {
        room(lines, entry.is_ruled)
        if is-last and ends and entry.in_room != () { place(bottom + right, dy: 8pt, step-id(entry.in_room.join(", "))) }
      },
    )
  }
})

// A section stays with its first question, and a question with its room.
#let pieces-of(entry) = {
  let (is-part, is-numbered) = (entry.points != none, entry.number != "")
  let words = marked-up(entry.text)
  if is-part {
    let question(sticky, _) = block(sticky: sticky, above: 19pt, numbered(entry.number, words, entry.points))
    (piece(question, sticky: true, above: 19pt, role: "question"),)
  } else {
    if is-numbered { (fixed(section-heading(entry), sticky: true, above: 20pt, role: "heading"),) }
    if entry.text.len() > 1 { (piece((sticky, _) => block(sticky: sticky, words), sticky: is-numbered),) }
  }
  entry.figures.map(figure => piece(
    (sticky, _) => block(sticky: sticky, width: 100%, drawing(figure.name, figure.description)), sticky: true,
  ))
  if entry.givens != () { (piece(given-list.with(entry.givens), sticky: is-numbered),) }
  entry.tables.map(view => piece(data-table.with(view), sticky: is-part, above: 11pt))
  if is-part {
    // In pieces, so that any amount of room fits the pages.
    let rooms = range(entry.lines).chunks(24)
    rooms.enumerate().map(((index, lines)) => room-piece(entry, lines.len(), index == rooms.len() - 1))
    if entry.fields != () { (fixed(answer-lines(entry.fields), above: 4pt),) }
  }
}

#for (index, paper) in data.papers.enumerate() {
  own-pages(index, byline(paper, words), words, data.papers.len() > 1, filling-first-page(
    (fixed(paper-heading(paper), above: 0pt), ..paper.blocks.map(pieces-of).flatten()),
  ))
}
