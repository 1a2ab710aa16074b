// The course's drawings by file name. Compiled alone, this shows them all, which tells whether they can be drawn.
#let sources = json(bytes(sys.inputs.figures))

#let drawing(name, description) = context {
  let picture = image.with(bytes(sources.at(name)), format: "svg", alt: description)
  let natural = measure(picture())
  let factor = calc.min(1, 118mm / natural.width, 110mm / natural.height)
  align(center, picture(width: natural.width * factor))
}

#for name in sources.keys() { drawing(name, name) }
