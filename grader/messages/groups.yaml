title:
  en: Mistakes that several share
  de: Fehler, die mehrere teilen
heading:
  en: "{step} (out of {most}), students: {count}"
  de: "{step} (von {most}), Arbeiten: {count}"
shared_value:
  en: No single edit explains it. Each has {ratio} times their true value.
  de: Keine einzelne Änderung erklärt das. Alle haben das {ratio}-Fache ihres richtigen Werts.
right:
  en: "The rubric's {step}: {text}"
  de: "{step} im Bewertungsschema: {text}"
example:
  en: "For example: {answer}"
  de: "Zum Beispiel: {answer}"
decided:
  en: "Your points for all of them: {points}. {comment}"
  de: "Ihre Punkte für alle: {points}. {comment}"
rubric_in_doubt:
  en: Most of the class did this, so the rubric may be what is wrong.
  de: Das hat der größte Teil der Klasse gemacht; vielleicht ist das Bewertungsschema falsch.
most:
  en: Most of the class ({count}) worked {step} out as {text}. Check whether the rubric is what is wrong.
  de: Der größte Teil der Klasse ({count}) hat {step} mit {text} berechnet. Prüfen Sie, ob das Bewertungsschema falsch ist.
to_name:
  en: To make it a named mistake, put this under the step {step}
  de: Als benannter Fehler gehört dies unter den Schritt {step}
lapsed:
  en: Your points for the group {text} at {step} now fit no paper. If you mended the rubric or named that mistake, take them back with --group {id} --points -
  de: Ihre Punkte für die Gruppe {text} bei {step} passen zu keiner Arbeit mehr. Wenn Sie das Bewertungsschema berichtigt oder den Fehler benannt haben, nehmen Sie sie zurück mit --group {id} --points -
unknown:
  en: There is no group “{typed}”. --groups shows those there are.
  de: Es gibt keine Gruppe „{typed}“. --groups zeigt die vorhandenen.
none:
  en: No students share a mistake that the rubric does not name.
  de: Es gibt keinen unbenannten Fehler, den mehrere teilen.
alone:
  en: --group and --groups go with --points and --comment only.
  de: --group und --groups vertragen sich nur mit --points und --comment.
next:
  en: "Give a whole group its points with: grade review \"{folder}\" --groups"
  de: "Einer ganzen Gruppe Punkte geben: grade review \"{folder}\" --groups"
ask_points:
  en: "Points for all (a all, h half, - take back, Enter to skip, q stop):"
  de: "Punkte für alle (a alle, h die Hälfte, - zurücknehmen, Enter weiter, q beenden):"
