#import "common.typ": *
#import "formulas.typ": as-text

#let data = json(bytes(sys.inputs.data))
#let words = data.words
#let table-width = 267mm
#let widest-column = 90mm
#let padding = 4pt
#show: house-style.with(words.key + ": " + data.title, data.lang)
#set page(flipped: true, margin: (x: 15mm, top: 12mm, bottom: 16mm), footer: context small[
  #words.key · #data.title · #strong(words.teacher_only)
  #h(1fr) #words.page #counter(page).display("1 / 1", both: true)
])

#title-line(words.key + ": " + data.title, words.teacher_only)
#block(sticky: true, small(words.key_explained))

#set text(size: 8.5pt)
#let names = (words.name, ..data.students.map(array.first))
#let code(student) = text(font: "DejaVu Sans Mono", size: 7.5pt, student.last())
#let codes = (words.variant, ..data.students.map(code))
#let leading = if data.students.any(student => student.first() != "") { (names, codes) } else { (codes,) }
#let results = data.columns.map(column => (
  [#strong(column.part) \ #lettered(column.symbol) \ #column.unit#sym.zws], ..column.cells.map(as-text),
))

// As many columns to a table as the page holds; each table repeats who the rows belong to.
#context {
  let sized(cells) = (width: calc.min(measure(stack(..cells)).width + 2 * padding + 1pt, widest-column), cells: cells)
  let tables = (leading.map(sized),)
  for column in results.map(sized) {
    if tables.last().map(other => other.width).sum() + column.width > table-width { tables.push(leading.map(sized)) }
    tables.last().push(column)
  }
  for columns in tables {
    let row(index) = columns.map(column => column.cells.at(index))
    block(breakable: data.students.len() > 32, above: 12pt, table(
      columns: columns.map(column => column.width), inset: (x: padding, y: 3.2pt),
      align: (x, _) => bottom + if x < leading.len() { left } else { right },
      stroke: (_, y) => (x: hairline, bottom: if y == 0 { 0.7pt }),
      fill: (_, y) => if y > 0 and calc.even(y) { luma(240) },
      table.header(..row(0)), ..range(1, data.students.len() + 1).map(row).flatten(),
    ))
  }
}
