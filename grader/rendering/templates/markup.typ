// Draws the trees of formats/markup. They are data: nothing in them is ever evaluated.
#import "common.typ": hairline, rich

#let accents = (
  arrow: body => math.accent(body, sym.arrow), dot: body => math.accent(body, sym.dot),
  dots: body => math.accent(body, sym.dot.double), hat: body => math.accent(body, sym.hat),
  tilde: body => math.accent(body, sym.tilde), check: body => math.accent(body, sym.caron),
  overline: math.overline, underline: math.underline, overbrace: math.overbrace, underbrace: math.underbrace,
)
#let sides = (left: left, center: center, right: right)
#let signs(characters) = characters.clusters().map(sign => [#symbol(sign)]).sum(default: [])

#let in-math(node) = {
  if node == none { return none }
  let (kind, ..parts) = node
  if kind == "row" {
    parts.map(in-math).sum(default: [])
  } else if kind in ("letter", "sign") {
    signs(parts.first())
  } else if kind == "upright" {
    math.class("normal", math.upright(parts.first()))
  } else if kind in ("words", "value") {
    math.class("normal", text(font: "Libertinus Serif", math.upright(parts.first())))
  } else if kind == "name" {
    math.op(parts.first(), limits: parts.first() in ("lim", "max", "min"))
  } else if kind == "space" {
    h(parts.first() * 1em)
  } else if kind == "fraction" {
    math.frac(..parts.map(in-math))
  } else if kind == "stack" {
    math.vec(delim: none, ..parts.map(in-math))
  } else if kind == "root" {
    math.root(in-math(parts.last()), in-math(parts.first()))
  } else if kind in ("scripts", "limits") {
    let (base, below, above) = parts.map(in-math)
    math.attach(if kind == "limits" { math.limits(base) } else { base }, b: below, t: above)
  } else if kind == "accent" {
    accents.at(parts.last())(in-math(parts.first()))
  } else if kind == "fenced" {
    let (open, inner, close) = parts
    let fence(sign, class) = if sign != "" { math.class(class, signs(sign)) }
    math.lr(fence(open, "opening") + in-math(inner) + fence(close, "closing"))
  } else if kind == "large" {
    math.display(in-math(parts.first()))
  } else if kind == "boxed" {
    box(stroke: 0.5pt, inset: (x: 3pt), outset: (y: 3pt), text(top-edge: "bounds", bottom-edge: "bounds", $#in-math(parts.first())$))
  } else {
    let (side, ..rows) = parts
    let cells = rows.map(row => row.slice(1).map(in-math))
    if side == "aligned" {
      cells.map(row => row.join($&$.body)).join(linebreak())
    } else {
      math.mat(delim: none, align: sides.at(side), column-gap: 1em, ..cells)
    }
  }
}

// One that is too wide is made smaller, since it cannot break.
#let displayed(node) = block(width: 100%, layout(room => {
  let formula(size) = text(size: size, math.equation(block: true, in-math(node)))
  formula(1em * calc.min(1, room.width / calc.max(measure(formula(1em)).width * 1.01, 1pt)))
}))

#let marked-up((kind, ..parts)) = {
  let all(nodes) = nodes.map(marked-up).join()
  if kind == "text" {
    rich(parts.first())
  } else if kind in ("words", "value") {
    parts.first()
  } else if kind == "strong" {
    strong(all(parts))
  } else if kind == "emphasis" {
    emph(all(parts))
  } else if kind == "math" {
    math.equation(in-math(parts.first()))
  } else if kind == "display" {
    displayed(parts.first())
  } else if kind == "list" {
    let item((_, marker, ..blocks)) = enum.item(marked-up(("blocks", ..blocks)))
    enum(numbering: number => parts.at(number - 1).at(1), indent: 2mm, ..parts.map(item))
  } else if kind == "table" {
    let cells(row) = row.slice(1).map(((_, side, ..inner)) => table.cell(align: sides.at(side), all(inner)))
    set text(size: 9.5pt)
    show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
    table(
      columns: parts.first().len() - 1, inset: (x: 6pt, y: 4pt), align: horizon,
      stroke: (_, y) => if y == 0 { (rest: hairline, bottom: 0.6pt) } else { (x: hairline, bottom: hairline) },
      table.header(..cells(parts.first())), ..parts.slice(1).map(cells).flatten(),
    )
  } else if kind == "blocks" and parts.len() > 1 {
    for part in parts { block(width: 100%, marked-up(part)) }
  } else {
    all(parts)
  }
}
