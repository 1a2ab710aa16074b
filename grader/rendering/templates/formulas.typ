// Draws the boxes of formula_layout.py. They are data: nothing in them is ever evaluated.
#import "common.typ": lettered, rich

#let signs = (
  "+": $+$, "-": $-$, "*": $dot$, neg: math.class("unary", $-$), "=": $=$, "!=": $!=$, "<": $<$, ">": $>$,
  "<=": $<=$, ">=": $>=$, "and": $and$, "or": $or$, xor: $plus.o$, "not": $not$, ",": $,$, ";": $;$, ".": $.$,
  "?": $thin ? quad$, "=>": $=>$,
)
#let fences = (
  "(": sym.paren.l, ")": sym.paren.r, "|": sym.bar.v,
  "⌈": sym.ceil.l, "⌉": sym.ceil.r, "⌊": sym.floor.l, "⌋": sym.floor.r,
)
#let upright(words) = math.class("normal", math.upright(words))

#let in-math((kind, ..parts)) = {
  if kind == "row" {
    parts.map(in-math).join()
  } else if kind == "sign" {
    signs.at(parts.first())
  } else if kind == "symbol" {
    let (base, subscript, is-italic) = parts
    let letter = if is-italic { base.clusters().map(sign => math.italic(symbol(sign))).join() } else { upright(base) }
    if subscript == "" { letter } else { math.attach(letter, b: upright(subscript)) }
  } else if kind == "number" {
    let (digits, unit) = parts
    upright(if unit == "" { digits } else { digits + "\u{a0}" + unit })
  } else if kind == "fraction" {
    // Of two bars, the main one must be the longer.
    let margin(part) = if part.first() == "fraction" { h(0.5em) }
    math.frac(..parts.map(part => margin(part) + math.display(in-math(part)) + margin(part)))
  } else if kind == "power" {
    let (base, exponent) = parts
    math.attach(in-math(base), tr: in-math(exponent))
  } else if kind == "root" {
    let (radicand, degree) = parts
    math.root(if degree != none { in-math(degree) }, in-math(radicand))
  } else if kind == "fenced" {
    let (open, inner, close) = parts
    math.lr([#fences.at(open)#in-math(inner)#fences.at(close)])
  } else if kind == "word" {
    $space #upright(parts.first()) space$
  } else if kind == "result" {
    box(fill: luma(228), outset: (y: 3pt), inset: (x: 2.5pt), radius: 1.5pt, $display(#in-math(parts.first()))$)
  } else {
    box(text(font: "Libertinus Serif", rich(parts.first())))
  }
}

// On one level and as text, which can break anywhere.
#let as-text((kind, ..parts)) = {
  let is-bare-number(inner) = inner.first() == "number" and inner.last() == ""
  let stands-alone(inner) = inner.first() in ("symbol", "fenced", "root") or is-bare-number(inner)
  let enclosed(inner) = if stands-alone(inner) { as-text(inner) } else [(#as-text(inner))]
  if kind == "row" {
    parts.map(as-text).join()
  } else if kind == "sign" {
    if parts.first() == "neg" { sym.minus } else [ #signs.at(parts.first()) ]
  } else if kind == "symbol" {
    lettered(parts)
  } else if kind == "number" {
    parts.filter(part => part != "").join("\u{a0}")
  } else if kind == "fraction" {
    parts.map(enclosed).join[ \/ ]
  } else if kind == "power" {
    enclosed(parts.first()) + "^" + enclosed(parts.last())
  } else if kind == "root" {
    if parts.last() != none { super(as-text(parts.last())) }
    [√(#as-text(parts.first()))]
  } else if kind == "fenced" {
    parts.first() + as-text(parts.at(1)) + parts.last()
  } else if kind == "word" {
    " " + parts.first() + " "
  } else if kind == "result" {
    highlight(fill: luma(228), extent: 1.5pt, as-text(parts.first()))
  } else {
    rich(parts.first())
  }
}

#let is-text(item) = item.first() == "text" or (item.first() == "result" and is-text(item.last()))

// A formula a little too wide is made smaller; one far too wide is written as text.
#let fitted(item, width) = if is-text(item) { as-text(item) } else {
  context {
    let formula(size) = box(text(size: size, top-edge: "bounds", bottom-edge: "bounds", $display(#in-math(item))$))
    let factor = width / calc.max(measure(formula(1em)).width, 1pt)
    if factor >= 1 { formula(1em) } else if factor >= 0.75 { formula(0.99em * factor) } else { as-text(item) }
  }
}

#let formula-line(items, width) = par(hanging-indent: 6mm, items.map(item => fitted(item, width - 6mm)).join(" "))
