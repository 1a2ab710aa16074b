together:
  en: "Solved together:"
  de: "Gemeinsam gelöst:"
iterated:
  en: "Iterated from a guess:"
  de: "Von einem Schätzwert aus iteriert:"
says_nothing:
  en: This holds whatever the unknowns are, so it says nothing about them.
  de: Das gilt für beliebige Werte der Unbekannten und sagt daher nichts über sie.
dependent:
  en: This is true, but follows from your {steps}. Each equation must say something new.
  de: Das stimmt, folgt aber schon aus {steps}. Jede Gleichung muss etwas Neues aussagen.
nearly_dependent:
  en: This is true, but may only repeat your {steps} in rounded numbers. The teacher decides.
  de: Das stimmt, wiederholt aber vielleicht nur {steps} mit gerundeten Zahlen. Die Lehrkraft entscheidet.
with_sense:
  en: "{value} ({sense})"
  de: "{value} ({sense})"
bad_modulo:
  en: “modulo” needs a positive value in the step's kind of unit, such as 360°, and not “{typed}”.
  de: „modulo“ braucht einen positiven Wert in der Art von Einheit, die der Schritt hat, etwa 360°, und nicht „{typed}“.
bad_sense:
  en: “sense” is one of {known}, or two lists of your own words, under “positive” and “negative”.
  de: „sense“ ist eines von {known}, oder zwei Listen eigener Wörter unter „positive“ und „negative“.
