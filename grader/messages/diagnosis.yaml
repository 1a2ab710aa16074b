at:
  en: Look at where {place} comes in. {question}
  de: Sehen Sie sich an, wo {place} eingeht. {question}
in:
  en: Look at how you found {step}. {question}
  de: Sehen Sie sich an, wie Sie {step} bestimmt haben. {question}
at_in:
  en: Look at {place} where you found {step}. {question}
  de: Sehen Sie sich {place} in Ihrer Rechnung für {step} an. {question}
something:
  en: Is one piece of your formula wrong?
  de: Ist ein Stück Ihrer Formel falsch?
term_dropped:
  en: Is a term missing?
  de: Fehlt ein Summand?
sign_turned:
  en: Has each term the right sign?
  de: Hat jeder Summand das richtige Vorzeichen?
factor_dropped:
  en: Is a factor missing?
  de: Fehlt ein Faktor?
factor_inverted:
  en: Did you mix up multiplying and dividing?
  de: Haben Sie Malnehmen und Teilen verwechselt?
ratio_inverted:
  en: Is a fraction upside down?
  de: Sind Zähler und Nenner vertauscht?
twice_or_half:
  en: Did you take a whole for a half, or a half for a whole?
  de: Haben Sie das Ganze und die Hälfte verwechselt?
two_pi:
  en: Did you tell revolutions or cycles from radians?
  de: Haben Sie Umdrehungen oder Perioden und Bogenmaß auseinandergehalten?
gravity:
  en: Did you tell mass from weight?
  de: Haben Sie Masse und Gewichtskraft auseinandergehalten?
power:
  en: Is it raised to the right power?
  de: Stimmt der Exponent?
root:
  en: Did you take the right root?
  de: Haben Sie die richtige Wurzel gezogen?
sides_added:
  en: May parts that stand at right angles simply be added?
  de: Darf man Anteile, die senkrecht zueinander stehen, einfach addieren?
other_function:
  en: Which side of the triangle lies opposite the angle, and which beside it?
  de: Welche Seite des Dreiecks liegt dem Winkel gegenüber, welche liegt an?
logarithm:
  en: Did you take the logarithm, and to the right base?
  de: Haben Sie den Logarithmus genommen, und zur richtigen Basis?
radians:
  en: Is your calculator set to degrees or to radians?
  de: Steht Ihr Taschenrechner auf Grad oder auf Bogenmaß?
celsius:
  en: "Which does this need: the absolute temperature, or a difference?"
  de: "Was braucht es hier: die absolute Temperatur oder eine Differenz?"
unit_unconverted:
  en: Did you convert the units?
  de: Haben Sie die Einheiten umgerechnet?
values_exchanged:
  en: Have two values changed places?
  de: Sind zwei Werte vertauscht?
other_value:
  en: Did you put in another value of the same kind?
  de: Haben Sie einen anderen Wert derselben Art eingesetzt?
input_dropped:
  en: Is a condition missing?
  de: Fehlt eine Bedingung?
input_negated:
  en: Must the signal be on or off?
  de: Muss das Signal anliegen oder fehlen?
ones_complement:
  en: What is left to do after inverting the bits?
  de: Was bleibt nach dem Invertieren der Bits noch zu tun?
sign_and_magnitude:
  en: Does two's complement only set the highest bit of a negative number?
  de: Setzt das Zweierkomplement bei einer negativen Zahl nur das höchste Bit?
not_negated:
  en: Which sign does your bit pattern have?
  de: Welches Vorzeichen hat Ihr Bitmuster?
other_gate:
  en: Must all the conditions hold, or is one enough?
  de: Müssen alle Bedingungen erfüllt sein, oder genügt eine?
quadrant:
  en: Which quadrant does it point into?
  de: In welchen Quadranten zeigt die Richtung?
some_factor:
  en: Is there one factor too many or too few?
  de: Ist ein Faktor zu viel oder zu wenig?
output_negated:
  en: When must the output be on, and when off?
  de: Wann muss der Ausgang ein sein, und wann aus?
bracket_dropped:
  en: Does AND bind more tightly than you meant it to?
  de: Bindet UND stärker, als Sie es gemeint haben?
