# Mathematics in a question's text, and figures.
not_set:
  en: "“{latex}” cannot be set as mathematics, and is printed as typed: {cause}"
  de: "„{latex}“ lässt sich nicht als Formel setzen und wird gedruckt wie getippt: {cause}"
unknown_command:
  en: "{command} is not known here."
  de: "{command} ist hier nicht bekannt."
unsupported:
  en: "it strikes out or hides something, which is not possible here."
  de: "Es streicht oder verbirgt etwas; das geht hier nicht."
incomplete:
  en: "a part is missing or doubled, such as an argument, an exponent, a \\right or an \\end."
  de: "Ein Teil fehlt oder ist doppelt, etwa ein Argument, ein Exponent, ein \\right oder ein \\end."
braces:
  en: "its braces do not pair up."
  de: "Die geschweiften Klammern gehen nicht auf."
too_long:
  en: "it is too long or too deeply nested. Split it."
  de: "Es ist zu lang oder zu tief verschachtelt. Teilen Sie es auf."
double_quotes:
  en: "between double quotes, YAML takes the backslash for itself. Put the text between single quotes, or below a |."
  de: "Zwischen doppelten Anführungszeichen wertet YAML den Rückstrich selbst aus. Setzen Sie den Text in einfache, oder unter ein |."
outside_dollars:
  en: "it does not stand between two $ signs."
  de: "Es steht nicht zwischen zwei $-Zeichen."
broken_picture:
  en: "This figure cannot be drawn ({cause}). Save it again as PNG or JPEG."
  de: "Dieses Bild lässt sich nicht darstellen ({cause}). Speichern Sie es erneut als PNG oder JPEG."
no_picture:
  en: "whatever its name says, it is neither PNG nor JPEG"
  de: "es ist trotz seines Namens weder PNG noch JPEG"
damaged:
  en: "the file is damaged or cut short"
  de: "die Datei ist beschädigt oder unvollständig"
too_many_pixels:
  en: "This figure has more than {millions} million pixels. Make it smaller: 1500 pixels across are enough for print."
  de: "Dieses Bild hat mehr als {millions} Millionen Pixel. Verkleinern Sie es: 1500 Pixel Breite genügen für den Druck."
label_dropped:
  en: "The label “{label}” would be missing or altered in print, since it is not plain SVG text. In draw.io, switch off “Word Wrap” and “Formatted Text”; in Inkscape, choose “Convert to Text”. Or save the figure as PNG."
  de: "Die Beschriftung „{label}“ würde im Druck fehlen oder verändert, denn sie ist kein einfacher SVG-Text. Schalten Sie in draw.io Zeilenumbruch und formatierten Text aus, oder wandeln Sie in Inkscape den Fließtext in normalen Text um. Oder speichern Sie die Zeichnung als PNG."
label_embedded:
  en: "The label “{label}” would be missing in print, since it is in a drawing that is embedded in this one as an image. Insert that drawing as shapes, or save the figure as PNG."
  de: "Die Beschriftung „{label}“ würde im Druck fehlen, denn sie steht in einer Zeichnung, die als Bild eingebettet ist. Fügen Sie diese als Formen ein, oder speichern Sie alles als PNG."
sign_font:
  en: "The font {font} is not installed, so its signs would be printed as other letters. Type the signs themselves, such as α, in another font, or save the figure as PNG."
  de: "Die Schrift {font} ist nicht installiert; ihre Zeichen würden als andere Buchstaben gedruckt. Tippen Sie die Zeichen selbst, etwa α, in einer anderen Schrift, oder speichern Sie die Zeichnung als PNG."
no_font:
  en: "No font on this machine has “{label}”, so it would be missing in print. Install one that has, or save the figure as PNG."
  de: "Keine Schrift auf diesem Rechner hat „{label}“; es würde im Druck fehlen. Installieren Sie eine passende, oder speichern Sie die Zeichnung als PNG."
