read:
  en: "Line {line} is read as {value}."
  de: "Zeile {line} wird als {value} gelesen."
found_by_id:
  en: "Line {line} names it, and is read as {value}."
  de: "Zeile {line} nennt diese Größe und wird als {value} gelesen."
found_by_place:
  en: "In line {line}, {value} stands in its place."
  de: "In Zeile {line} steht {value} an der Stelle dieser Größe."
found_by_value:
  en: "Line {line} holds {value}, which is recognised as this step."
  de: "Zeile {line} enthält {value}; daran wird dieser Schritt erkannt."
assumed:
  en: "Assumed, not written: {source} = {value}. It fits {steps} to the last digit."
  de: "Angenommen, nicht hingeschrieben: {source} = {value}. Das passt bis zur letzten Stelle zu {steps}."
convention:
  en: "{name}: the accepted alternative “{option}” is assumed."
  de: "{name}: Angenommen wird die zulässige Alternative „{option}“."
impossible:
  en: "The values written before give no possible result, so the true ones are used."
  de: "Die zuvor geschriebenen Werte ergeben nichts Mögliches, daher gelten die richtigen."
inputs:
  en: "From {values}."
  de: "Aus {values}."
input_given:
  en: "{id} = {value} (given)"
  de: "{id} = {value} (gegeben)"
input_written:
  en: "{id} = {value} (line {line})"
  de: "{id} = {value} (Zeile {line})"
input_assumed:
  en: "{id} = {value} (assumed)"
  de: "{id} = {value} (angenommen)"
input_worked_out:
  en: "{id} = {value} (not written)"
  de: "{id} = {value} (nicht hingeschrieben)"
input_in_place:
  en: "{id} = {value} (rightly worked out, unlike line {line})"
  de: "{id} = {value} (richtig gerechnet, anders als in Zeile {line})"
gives:
  en: "{text} gives {value}."
  de: "{text} ergibt {value}."
mistake_gives:
  en: "The mistake “{name}”, {text}, gives {value}."
  de: "Der Fehler „{name}“, {text}, ergibt {value}."
true_value:
  en: "The true result is {value}."
  de: "Das richtige Ergebnis ist {value}."
off:
  en: "The answer is {off} off; {allowed} is allowed."
  de: "Die Antwort weicht um {off} ab; erlaubt: {allowed}."
off_by_rounding:
  en: "The answer is {off} off. That is more than {allowed}, but comes from rounding to the digits written."
  de: "Die Antwort weicht um {off} ab. Das ist mehr als {allowed}, folgt aber aus dem Runden auf die geschriebenen Stellen."
share:
  en: "This slip earns {share} of the step."
  de: "Dieser Fehler bringt {share} der Punkte des Schritts."
same_form:
  en: "It agrees with {text} for all values tried."
  de: "Das stimmt für alle geprüften Werte mit {text} überein."
other_form:
  en: "It was held against {text}."
  de: "Verglichen wurde mit {text}."
least:
  en: "Choosing the least with {conditions}"
  de: "Die kleinste Wahl mit {conditions}"
needs_reveal:
  en: "Add --reveal for the comparisons; they give the results away."
  de: "Die Vergleiche verraten die Ergebnisse; --reveal zeigt sie."
input:
  en: "{id} = {value}"
  de: "{id} = {value}"
rubric:
  en: "The rubric"
  de: "Der Erwartungshorizont"
input_equation:
  en: "the equation {id} (line {line})"
  de: "der Gleichung {id} (Zeile {line})"
worded:
  en: "{text}"
  de: "{text}"
edited:
  en: It is what {text} gives for {step}.
  de: Das ergibt sich, wenn man {step} mit {text} berechnet.
edited_before:
  en: It follows if {step} is worked out as {text}.
  de: Das folgt, wenn man zuvor {step} mit {text} berechnet.
