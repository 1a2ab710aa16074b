number_too_large:
  en: "A number is too long, or its power of ten is beyond ±{limit}."
  de: "Eine Zahl ist zu lang, oder ihre Zehnerpotenz liegt jenseits von ±{limit}."
unknown_unit:
  en: "“{unit}” is not a known unit. Check its spelling and letter case."
  de: "„{unit}“ ist keine bekannte Einheit. Prüfen Sie die Schreibweise, auch groß und klein."
unknown_word:
  en: "“{word}” is neither a unit nor a symbol of this exam."
  de: "„{word}“ ist weder eine Einheit noch ein Formelzeichen dieser Prüfung."
unknown_column:
  en: "There is no column “{column}” here. The columns are: {known}."
  de: "Hier gibt es keine Spalte „{column}“. Die Spalten sind: {known}."
unexpected:
  en: "“{text}” does not fit at its place. Check signs and brackets."
  de: "„{text}“ passt nicht an seine Stelle. Prüfen Sie Rechenzeichen und Klammern."
ends_early:
  en: "The expression ends too early. A value or a closing bracket is missing."
  de: "Der Ausdruck endet zu früh. Ein Wert oder eine schließende Klammer fehlt."
sign_missing:
  en: "A sign is missing before “{text}”. Write a product with *."
  de: "Vor „{text}“ fehlt ein Rechenzeichen. Schreiben Sie ein Produkt mit *."
brackets_needed:
  en: "It is not clear where a function's argument ends. Put it in brackets."
  de: "Es ist nicht klar, wo das Argument einer Funktion endet. Setzen Sie es in Klammern."
argument_count:
  en: "{function}(…) takes {count} value(s), separated by a comma and a blank."
  de: "{function}(…) erwartet {count} Wert(e), getrennt durch Komma und Leerzeichen."
too_long:
  en: "The expression is longer than {characters} characters or {tokens} terms and signs. Split it into steps."
  de: "Der Ausdruck ist länger als {characters} Zeichen oder {tokens} Glieder. Teilen Sie ihn in Schritte auf."
too_deep:
  en: "Brackets, powers or functions are nested too deeply (limit {limit})."
  de: "Klammern, Potenzen oder Funktionen sind zu tief geschachtelt (Grenze {limit})."
answer_too_long:
  en: "The answer is longer than {limit} characters."
  de: "Die Antwort ist länger als {limit} Zeichen."
no_value:
  en: "No value was found in it."
  de: "Darin wurde kein Wert gefunden."
undefined:
  en: "The calculation has no real, finite result."
  de: "Die Rechnung hat kein reelles, endliches Ergebnis."
celsius_in_arithmetic:
  en: "°C inside a calculation may be a temperature or a difference. Write the result."
  de: "°C in einer Rechnung kann eine Temperatur oder eine Differenz sein. Schreiben Sie das Ergebnis hin."
not_a_quantity:
  en: "“{text}” is not a decimal number with a unit, such as 12.5 kN."
  de: "„{text}“ ist keine Dezimalzahl mit Einheit wie 12,5 kN."
exponent_varies:
  en: "A quantity with a unit needs a fixed exponent. Divide it by a like quantity first, as in (V_1 / V_2)^kappa."
  de: "Eine Größe mit Einheit braucht einen festen Exponenten. Bilden Sie erst ein Verhältnis, etwa (V_1 / V_2)^kappa."
dimensions_differ:
  en: "The units do not fit at “{operation}”: {sides}"
  de: "Die Einheiten passen bei „{operation}“ nicht zusammen: {sides}"
both_sides:
  en: "{left} on one side, {right} on the other. The second lacks a factor of {factor}."
  de: "{left} auf der einen Seite, {right} auf der anderen. Der zweiten fehlt der Faktor {factor}."
unit_in_doubt:
  en: "The letter case of “{unit}” leaves its meaning open: m is milli, and M is mega."
  de: "Groß- und Kleinschreibung von „{unit}“ lassen die Bedeutung offen: m ist Milli, M ist Mega."
unknown_function:
  en: "“{name}” is not a known function. {hint}"
  de: "„{name}“ ist keine bekannte Funktion. {hint}"
may_change_it:
  en: "“{text}” may change what the value means."
  de: "„{text}“ kann ändern, was der Wert bedeutet."
two_signs:
  en: "It has two signs, and so offers two values."
  de: "Sie hat zwei Vorzeichen und bietet damit zwei Werte an."
not_solved:
  en: "The line does not give {step} itself. Solve it for {step}."
  de: "Die Zeile gibt nicht {step} selbst an. Nach {step} auflösen."
level_in_arithmetic:
  en: "Levels do not add as other units do. Write the result."
  de: "Pegel addieren sich nicht wie andere Einheiten. Bitte das Ergebnis angeben."
reads_two_ways:
  en: "“{text}” can be read two ways, also as {other}. Write a decimal number."
  de: "„{text}“ lässt sich zweifach lesen, auch als {other}. Bitte eine Dezimalzahl schreiben."
needs_pure_number:
  en: "{function}(…) takes a pure number, and this has the unit {unit}. Divide it by the unit that it counts in, as in lg(c / 1 mol/L) or lg(P / 1 mW)."
  de: "{function}(…) braucht eine reine Zahl, und dies hat die Einheit {unit}. Teilen Sie durch die Einheit, in der es zählt, wie in lg(c / 1 mol/L) oder lg(P / 1 mW)."
