// The course's figures by file name: the source of an SVG, or the file and the longer side in mm of any other.
#let sources = json(bytes(sys.inputs.figures))

#let drawing(name, description) = context {
  let source = sources.at(name)
  let is-svg = type(source) == str
  let picture = if is-svg { image.with(bytes(source), format: "svg", alt: description) } else {
    image.with(source.file, format: source.format, alt: description)
  }
  let natural = measure(picture())
  let wanted = if is-svg { 1 } else { source.longer_side * 1mm / calc.max(natural.width, natural.height) }
  let factor = calc.min(wanted, 118mm / natural.width, 110mm / natural.height)
  align(center, picture(width: natural.width * factor))
}
