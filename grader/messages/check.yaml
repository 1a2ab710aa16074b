error: {en: error, de: Fehler}
warning: {en: warning, de: Warnung}
summary:
  en: "Exams checked: {exams}. Errors: {errors}. Warnings: {warnings}."
  de: "Geprüfte Prüfungen: {exams}. Fehler: {errors}. Warnungen: {warnings}."
shares_heading:
  en: "{exam}: share of draws rejected by"
  de: "{exam}: Anteil der Ziehungen, verworfen durch"
in_variant:
  en: "{fault} This happens in the variant with {givens}. If no student should meet that variant, exclude it under “require”."
  de: "Das geschieht in der Variante mit {givens}: {fault} Soll niemand diese Variante bekommen, schließen Sie sie unter „require“ aus."

missing_figure:
  en: "There is no SVG, PNG or JPEG file “{name}” in exams/figures. Add it, or mend the name."
  de: "In exams/figures gibt es keine SVG-, PNG- oder JPEG-Datei „{name}“. Legen Sie sie an, oder berichtigen Sie den Namen."
unknown_reference:
  en: "“{name}” names nothing that fits here. Mend or remove it. {hint}"
  de: "„{name}“ bezeichnet nichts, was hierher passt. Berichtigen oder entfernen Sie es. {hint}"
unused_given:
  en: "No formula uses {id}. Use it or remove it; if it is meant to mislead, name it in the text as {{{id}}}."
  de: "Keine Formel verwendet {id}. Verwenden oder entfernen Sie es; soll es in die Irre führen, nennen Sie es im Text als {{{id}}}."
missing_translation:
  en: "This text has no “{language}:”. Add it, or write one plain text for both languages."
  de: "Diesem Text fehlt „{language}:“. Ergänzen Sie es, oder schreiben Sie einen einfachen Text für beide Sprachen."
unreachable_points:
  en: "{step} earns points, but part {part} neither asks for it nor for a result that shows it. Add it to the part's “asks”."
  de: "{step} bringt Punkte, aber Teil {part} fragt weder danach noch nach einem Ergebnis, das es zeigt. Nehmen Sie es in „asks“ auf."
ambiguous_number:
  en: "{number} is read as a decimal, not as thousands. For thousands, leave the mark out; for a decimal, write another number of digits after it."
  de: "{number} wird als Dezimalzahl gelesen, nicht als Tausender. Lassen Sie für Tausender das Zeichen weg; schreiben Sie für eine Dezimalzahl mehr oder weniger Stellen dahinter."
expect_differs:
  en: "{step} is expected to be {expected}, but the rubric gives {computed}. Mend the formula or, if the published value is wrong, say why under “erratum”."
  de: "Für {step} wird {expected} erwartet, das Schema ergibt aber {computed}. Berichtigen Sie die Formel, oder begründen Sie unter „erratum“, warum der veröffentlichte Wert falsch ist."
expect_drifts:
  en: "{step} is expected to be {expected}, and the rubric gives {computed}: within the tolerance, but further apart than rounding explains. Find the figure that differs; if the published one is wrong, say why under “erratum”."
  de: "Für {step} wird {expected} erwartet, das Schema ergibt {computed}: innerhalb der Toleranz, aber weiter auseinander, als Runden erklärt. Suchen Sie die abweichende Zahl; ist die veröffentlichte falsch, begründen Sie das unter „erratum“."
stale_erratum:
  en: "{step} has an erratum, but no “expect” that differs from the rubric's value. Remove the erratum, or check whether the formula now repeats the published error."
  de: "{step} hat ein Erratum, aber kein „expect“, das vom Wert des Schemas abweicht. Entfernen Sie das Erratum, oder prüfen Sie, ob die Formel nun den veröffentlichten Fehler wiederholt."
roots:
  en: "The equation for {step} needs one admissible solution and has {count} ({roots}). Mend it, or bound it with “between”."
  de: "Die Gleichung für {step} braucht eine zulässige Lösung und hat {count} ({roots}). Berichtigen Sie sie, oder grenzen Sie sie mit „between“ ein."
bad_uncertainty:
  en: "The uncertainty of {step} comes out as {value}. It must not be zero, and one in °C or °F needs “difference: yes”."
  de: "Die Unsicherheit von {step} ergibt {value}. Sie darf nicht null sein, und eine in °C oder °F braucht „difference: yes“."
count_not_whole:
  en: "{step} is a count but comes out as {value}. Put round(…), ceil(…) or floor(…) around its formula."
  de: "{step} ist eine Anzahl, ergibt aber {value}. Setzen Sie round(…), ceil(…) oder floor(…) um die Formel."
does_not_fit:
  en: "{step} is {value}, but its bits hold the whole numbers from {least} to {most}. Check “bits” and “signed”, or write “wraps: yes”."
  de: "{step} ist {value}, aber die Bits fassen die ganzen Zahlen von {least} bis {most}. Prüfen Sie „bits“ und „signed“, oder schreiben Sie „wraps: yes“."
not_minimal:
  en: "{step} demands a minimal form, but its own formula is none. This is one: {shorter}"
  de: "{step} verlangt eine Minimalform, aber die eigene Formel ist keine. Dies ist eine: {shorter}"
routes_disagree:
  en: "This way gives {step} = {here}, and the first gives {there}. Mend one of them, or make them a convention if both are to count."
  de: "Dieser Weg ergibt {step} = {here}, der erste {there}. Berichtigen Sie einen, oder machen Sie eine Konvention daraus, wenn beide gelten sollen."
model_loses_points:
  en: "The model answer “{answer}” does not earn the points of {step}. {reason} Loosen the tolerance, or make the options' words distinct."
  de: "Die Musterantwort „{answer}“ bekommt die Punkte von {step} nicht. {reason} Lockern Sie die Toleranz, oder machen Sie die Wörter der Optionen eindeutig."
free_points:
  en: "The empty guess “{answer}” earns points for {step}. Tighten its tolerance."
  de: "Die leere Vermutung „{answer}“ bringt bei {step} Punkte. Verengen Sie die Toleranz."
mistake_is_right:
  en: "The mistake {mistake} gives “{answer}”, which counts as right for {step}. Change the givens or the tolerance, or limit the mistake with “when”."
  de: "Der Fehler {mistake} ergibt „{answer}“, was bei {step} als richtig gilt. Ändern Sie Angaben oder Toleranz, oder schränken Sie den Fehler mit „when“ ein."
mistake_not_recognised:
  en: "The mistake {mistake} at {step} gives “{answer}”, which is marked as {outcome}. It has no value or the same as another mistake; mend it, or merge the two."
  de: "Der Fehler {mistake} bei {step} ergibt „{answer}“, bewertet als {outcome}. Er hat keinen Wert oder denselben wie ein anderer Fehler; berichtigen Sie ihn, oder fassen Sie beide zusammen."
sample_marks:
  en: "The sample records {what}: {recorded}, but gets {actual}. Mend the rubric, or the record if the change is meant. {why}"
  de: "Das Beispiel verlangt {what}: {recorded}, bekommt aber {actual}. Berichtigen Sie das Schema, oder den Eintrag, wenn die Änderung gewollt ist. {why}"
sample_without_marks:
  en: "This sample records no marks, so it checks nothing. Add “marks:” with “points:” below it."
  de: "Dieses Beispiel nennt keine Bewertung und prüft daher nichts. Ergänzen Sie „marks:“ und darunter „points:“."
few_valid_variants:
  en: "Only {percent} % of draws pass; most fail on {why}. Loosen it, or derive the value that it is about."
  de: "Nur {percent} % der Ziehungen bestehen; die meisten verwirft {why}. Lockern Sie das, oder leiten Sie den betroffenen Wert ab."
rejected_draws:
  en: "{percent} % of draws are rejected by {why}."
  de: "{percent} % der Ziehungen werden verworfen durch {why}."
cut_text:
  en: "The text ends at the #, which starts a comment. Put the whole text in \"quotes\"."
  de: "Der Text endet beim #, das einen Kommentar einleitet. Setzen Sie den ganzen Text in \"Anführungszeichen\"."
open_unit:
  en: "“{unit}” is read as {taken}. If you mean something else, put all that is below the line in brackets, and write kilo with a small k. If you mean this, write it with the divisor last."
  de: "„{unit}“ wird als {taken} gelesen. Ist anderes gemeint, klammern Sie alles unter dem Bruchstrich und schreiben Sie Kilo mit kleinem k. Ist dies gemeint, schreiben Sie den Teiler zuletzt."
open_unit_pound:
  en: "Nothing in this exam says whether its pounds are masses or forces, so answers count either way. Write lbm for a mass and lbf for a force."
  de: "Nichts in dieser Prüfung sagt, ob ihre Pfund Massen oder Kräfte sind; Antworten gelten daher in beiden Lesarten. Schreiben Sie lbm für eine Masse und lbf für eine Kraft."
temperature_or_difference:
  en: "{id} counts as {kelvin} in {step}. If it is a temperature difference, write it as {{value: …, difference: yes}}; if it is a temperature, with “difference: no”. For the number of °C, write ({id} - 0 °C) in the formula."
  de: "{id} zählt in {step} als {kelvin}. Ist es eine Temperaturdifferenz, schreiben Sie {{value: …, difference: yes}}; ist es eine Temperatur, „difference: no“. Für den Wert in °C schreiben Sie ({id} - 0 °C) in die Formel."
temperature_or_difference_step:
  en: "{id} is taken for a temperature far below 0 °C. If it is a difference, add “difference: yes”; otherwise “difference: no”."
  de: "{id} gilt als Temperatur weit unter 0 °C. Ist es eine Differenz, ergänzen Sie „difference: yes“, sonst „difference: no“."
temperature_or_difference_literal:
  en: "{typed} counts from absolute zero here. Write it in K, whether it is a difference or a temperature."
  de: "{typed} zählt hier ab dem absoluten Nullpunkt. Schreiben Sie es in K, ob Differenz oder Temperatur."
temperature_or_difference_converted:
  en: "Temperatures convert themselves, so the 273 K count twice here. Leave them out, and let “unit” say K or °C."
  de: "Temperaturen werden von selbst umgerechnet; die 273 K zählen hier also doppelt. Lassen Sie sie weg und geben Sie unter „unit“ K oder °C an."
temperature_or_difference_derived:
  en: "{id} is a temperature difference in the rubric, but counts from absolute zero here. Add “difference: yes” to the given. Codes handed out may then be void; a manifest is not."
  de: "{id} ist im Schema eine Temperaturdifferenz, zählt hier aber ab dem absoluten Nullpunkt. Ergänzen Sie bei der Angabe „difference: yes“. Ausgegebene Codes können dann ungültig sein, ein Manifest nicht."
turns_or_radians:
  en: "The formula of {id} mixes revolutions (rpm, Hz, 1/min) with radians, and has no 2π. Write 2 * pi * n for the angular speed of n, and divide an angular speed by (2 * pi) for rpm or Hz. If no 2π belongs here, write the unit as 1/s."
  de: "Die Formel für {id} mischt Umdrehungen (rpm, Hz, 1/min) mit Radiant und enthält kein 2π. Schreiben Sie 2 * pi * n für die Winkelgeschwindigkeit zu n, und teilen Sie eine Winkelgeschwindigkeit für 1/min oder Hz durch (2 * pi). Gehört hier kein 2π hin, schreiben Sie die Einheit als 1/s."
turns_or_radians_minute:
  en: "Minutes convert themselves, so a 60, 30 or 9550 in the formula of {id} counts twice. Leave it out, and write 2 * pi * n for an angular speed."
  de: "Minuten werden von selbst umgerechnet; eine 60, 30 oder 9550 in der Formel für {id} zählt also doppelt. Lassen Sie sie weg; eine Winkelgeschwindigkeit ist 2 * pi * n."
log_base:
  en: "“log” is taken for the natural logarithm here. Write ln if you mean that, and lg for base 10."
  de: "„log“ gilt hier als natürlicher Logarithmus. Schreiben Sie ln, wenn Sie diesen meinen, und lg für die Basis 10."
alike_values:
  en: "{step} is {value}, and its tolerance cannot tell that from {other}, so copying earns the points. Tighten “tolerance” or change a given. If it is meant, add “close_to: [{name}]”."
  de: "{step} ist {value}; die Toleranz kann das nicht unterscheiden von: {other}. Abschreiben bringt also die Punkte. Verengen Sie „tolerance“ oder ändern Sie eine Angabe. Ist es gewollt, ergänzen Sie „close_to: [{name}]“."
the_given:
  en: "the given {id} = {value}"
  de: "Angabe {id} = {value}"
the_cell:
  en: "the cell {value} of {table}"
  de: "Zelle {value} in {table}"
the_result:
  en: "the result {id}"
  de: "Ergebnis {id}"
temperature_or_difference_sum:
  en: "Each value in °C counts from absolute zero here, though one of them seems to be a difference. Write a difference in K, and the number of °C of t as (t - 0 °C)."
  de: "Jeder Wert in °C zählt hier ab dem absoluten Nullpunkt, obwohl einer wohl eine Differenz ist. Schreiben Sie eine Differenz in K und den Wert von t in °C als (t - 0 °C)."
turns_or_radians_degrees:
  en: "An angle in the formula of {id} has no unit, and so counts as radians. Write ° behind it."
  de: "Ein Winkel in der Formel für {id} hat keine Einheit und zählt daher als Radiant. Schreiben Sie ° dahinter."
log_base_lacking:
  en: "{id} is a ratio, and “unit: dB” does not convert it. Write 10 * lg(…) for powers, or 20 * lg(…) for amplitudes."
  de: "{id} ist ein Verhältnis, und „unit: dB“ rechnet es nicht um. Schreiben Sie 10 * lg(…) für Leistungen oder 20 * lg(…) für Amplituden."
open_unit_gauge:
  en: "{id} counts as the number written, without the atmosphere. Give it in plain bar or psi, say in its label that it is a gauge pressure, and add 1 atm where a gas law needs it."
  de: "{id} zählt als die geschriebene Zahl, ohne den Luftdruck. Geben Sie es in bar oder psi an, nennen Sie es im Label Überdruck, und addieren Sie 1 atm, wo ein Gasgesetz es braucht."
guesser_ones:
  en: "1 in every field"
  de: "1 in jedem Feld"
guesser_givens:
  en: "the nearest given, copied"
  de: "der nächstliegende gegebene Wert, abgeschrieben"
guesser_random:
  en: "random numbers of the right size"
  de: "Zufallszahlen der richtigen Größe"
guesser_ends:
  en: "the first or last row of each table"
  de: "die erste oder letzte Zeile jeder Tabelle"
guesser_earns:
  en: "A guesser earns {percent} % of the points with {why}."
  de: "Raten bringt {percent} % der Punkte: {why}."
guessing_pays:
  en: "A guesser earns {percent} % of the points with {why}, at {steps}. Change the givens or tighten the tolerance, so that these results are harder to guess."
  de: "Raten bringt {percent} % der Punkte ({why}), und zwar bei {steps}. Ändern Sie die gegebenen Werte oder verengen Sie die Toleranz, damit diese Ergebnisse schwerer zu raten sind."
guessers_heading:
  en: "{exam}: what guessing earns"
  de: "{exam}: was Raten einbringt"
would_pass:
  en: A student who works {step} out as {text} gets {value}, which counts as right. Other givens or a tighter tolerance would tell the two apart.
  de: Wer {step} mit {text} berechnet, erhält {value}, und das gilt als richtig. Andere Werte oder eine engere Toleranz würden beides trennen.
worth_naming:
  en: "A likely mistake gives {step} = {value}. Named under the step, it earns points:\n{text}"
  de: "Ein naheliegender Fehler ergibt {step} = {value}. Unter dem Schritt benannt, bringt er Punkte:\n{text}"
