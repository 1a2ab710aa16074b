for: {en: for, de: für}
if: {en: if, de: falls}
otherwise: {en: otherwise, de: sonst}
field_form:
  en: write each field on a line of its own, as “A * x for 0 < x < a”, with the first of “symbols” between the limits
  de: Schreiben Sie jeden Bereich in eine eigene Zeile, etwa „A * x für 0 < x < a“, mit dem ersten der „symbols“ zwischen den Grenzen
fields_apart:
  en: each field must start with the very limit at which the one before it ends
  de: Jeder Bereich muss mit genau der Grenze beginnen, an der der vorige endet
pieces_unclear:
  en: it is not clear which formula holds in which range
  de: Es ist nicht klar, welche Formel in welchem Bereich gilt
piece_unit:
  en: the units in “{text}” do not fit
  de: Die Einheiten in „{text}“ passen nicht
pieces_overlap:
  en: The ranges overlap. The teacher decides.
  de: Die Bereiche überschneiden sich. Die Lehrkraft entscheidet.
other_scale:
  en: The limits may be in another unit than the one expected. The teacher decides.
  de: Die Grenzen stehen vielleicht in einer anderen Einheit als erwartet. Die Lehrkraft entscheidet.
some_fields:
  en: "Of the {count} fields, counted from the left, these are wrong or missing: {lost}."
  de: "Von den {count} Bereichen, von links gezählt, sind diese falsch oder fehlen: {lost}."
uncertain_form:
  en: write the value, then ± or +-, then the uncertainty, as in “t_mean ± u”, in a unit that is no level
  de: Schreiben Sie den Wert, dann ± oder +-, dann die Unsicherheit, etwa „t_mean ± u“, in einer Einheit, die kein Pegel ist
uncertainty_unclear:
  en: it is not clear which is the value and which its uncertainty
  de: Es ist nicht klar, was der Wert und was seine Unsicherheit ist
uncertainty_missing:
  en: The value is right, but its uncertainty is missing.
  de: Der Wert stimmt, aber seine Unsicherheit fehlt.
uncertainty_wrong:
  en: The value is right, but its uncertainty is not.
  de: Der Wert stimmt, seine Unsicherheit aber nicht.
value_wrong:
  en: The uncertainty is right, but the value is not.
  de: Die Unsicherheit stimmt, der Wert aber nicht.
digits_differ:
  en: Give the uncertainty one or two digits, and end the value at the same place.
  de: Geben Sie die Unsicherheit mit einer oder zwei Ziffern an, und runden Sie den Wert auf dieselbe Stelle.
interpolated:
  en: "Interpolated in “{table}”:"
  de: "Interpoliert in „{table}“:"
interpolate_form:
  en: write interpolate(table.result, table.x, x), or with a second column and value behind them, all of one table
  de: Schreiben Sie interpolate(Tabelle.Ergebnis, Tabelle.x, x), oder dahinter noch eine Spalte und einen Wert, alle aus einer Tabelle
if_form:
  en: "“if” takes a condition first, as in if(x < a, this, otherwise that)"
  de: "„if“ braucht zuerst eine Bedingung, etwa if(x < a, dann dies, sonst das)"
