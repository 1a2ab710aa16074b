// What belongs together moves to the next page together, unless that would leave the first page mostly empty.
#let page-width = 170mm
// A little less than there is, since the gaps between pieces are only estimated.
#let page-height = 250mm
#let well-filled = 150mm

// `draw(sticky, space)` gives the content. With a `space` left on the page, it may be split to fill that.
#let piece(draw, sticky: false, above: 8pt, role: none) = (draw: draw, sticky: sticky, above: above, role: role)
#let fixed(body, ..options) = piece((..) => body, ..options)

// The pieces that move together beyond the first page's end, by their places and tops, if they start high up on it.
#let overhang(pieces) = {
  let (top, chain) = (0mm, ())
  for (index, piece) in pieces.enumerate() {
    if chain == () and top >= well-filled { break }
    chain.push((index, top))
    top += piece.above + measure((piece.draw)(false, none), width: page-width).height
    if top > page-height { return chain }
    if not piece.sticky { chain = () }
  }
  ()
}

#let filling-first-page(pieces) = context {
  let chain = overhang(pieces)
  // The best place to turn the page is before a question.
  let turn = chain.find(((index, top)) => top >= well-filled and pieces.at(index).role == "question")
  let tops = if turn == none { chain.map(((index, top)) => (str(index), top)).to-dict() } else { (:) }
  for (index, piece) in pieces.enumerate() {
    let top = tops.at(str(index), default: none)
    let lets-go = top != none or (turn != none and index == turn.first() - 1)
    // A room is split from its answer lines only together with its last lines.
    let splits = top != none and (top < well-filled or piece.role == "room")
    let keeps = piece.role in ("heading", "room")
    (piece.draw)(piece.sticky and (keeps or not lets-go), if splits { page-height - top })
  }
}
