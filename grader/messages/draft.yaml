alone:
  en: "--draft only prints a generator, and draws no variants. Leave out {options}."
  de: "--draft gibt nur einen Generator aus und zieht keine Varianten. Lassen Sie {options} weg."
save_as:
  en: "Save this draft as {file}, read its comments, and run “grade check”."
  de: "Speichern Sie diesen Entwurf als {file}, lesen Sie seine Kommentare, und starten Sie „grade check“."
has_generator:
  en: "{exam} already has a generator. Replacing it voids the variant codes that you have handed out."
  de: "{exam} hat schon einen Generator. Wenn Sie ihn ersetzen, werden bereits ausgegebene Variantencodes ungültig."
nothing_is_fair:
  en: "No ranges about the printed values give fair variants: most draws fail on {why}. Change the givens or that step, and draft again."
  de: "Keine Bereiche um die gedruckten Werte ergeben faire Varianten: Die meisten Ziehungen verwirft {why}. Ändern Sie die Angaben oder diesen Schritt, und versuchen Sie es erneut."
heading:
  en: "A draft of the generator for “{title}”."
  de: "Entwurf des Generators für „{title}“."
how_to_use:
  en: "It knows your formulas, but not your physics: see that each range is realistic. To use a line that is offered in a comment, delete the “# ” before it. Run “grade check” after each change."
  de: "Er kennt Ihre Formeln, aber nicht Ihre Physik: Prüfen Sie, ob jeder Bereich realistisch ist. Um eine im Kommentar angebotene Zeile zu nutzen, löschen Sie das „# “ davor. Starten Sie nach jeder Änderung „grade check“."
variants:
  en: "There are about {count} different variants. About {percent} % of the draws pass; the others are drawn again."
  de: "Es gibt etwa {count} verschiedene Varianten. Etwa {percent} % der Ziehungen bestehen; die übrigen werden wiederholt."
many_variants:
  en: "There are over a million different variants. About {percent} % of the draws pass; the others are drawn again."
  de: "Es gibt über eine Million verschiedene Varianten. Etwa {percent} % der Ziehungen bestehen; die übrigen werden wiederholt."
few_variants:
  en: "There are only about {count} different variants, so students may share one. Widen a range or vary more givens. About {percent} % of the draws pass."
  de: "Es gibt nur etwa {count} verschiedene Varianten; mehrere können also dieselbe erhalten. Erweitern Sie einen Bereich, oder variieren Sie mehr Angaben. Etwa {percent} % der Ziehungen bestehen."
nothing_varies:
  en: "This draft finds no given to vary, so every student would get the printed values."
  de: "Dieser Entwurf findet keine Angabe zum Variieren; alle würden also die gedruckten Werte erhalten."
row:
  en: "Left fixed, as only you know which rows of its table suit. To vary it:"
  de: "Bleibt fest, denn nur Sie wissen, welche Zeilen der Tabelle passen. Zum Variieren:"
safety_factor:
  en: "Left fixed, as it looks like a safety factor. To vary it:"
  de: "Bleibt fest, denn es sieht nach einer Sicherheitszahl aus. Zum Variieren:"
constant:
  en: "Left fixed, as it looks like a constant of nature or of a material. To vary it:"
  de: "Bleibt fest, denn es sieht nach einer Natur- oder Stoffkonstante aus. Zum Variieren:"
standard_size:
  en: "Left fixed, as it looks like a standard size. To vary it, keep to values that exist:"
  de: "Bleibt fest, denn es sieht nach einer Normgröße aus. Nehmen Sie zum Variieren nur Werte, die es gibt:"
border:
  en: "Left fixed, as another value would probably make another problem."
  de: "Bleibt fest, denn ein anderer Wert ergäbe wohl eine andere Aufgabe."
unused:
  en: "Left fixed, as no formula uses it. Should it follow the other givens? To vary it by itself:"
  de: "Bleibt fest, denn keine Formel nutzt es. Müsste es den anderen Angaben folgen? Um es für sich zu variieren:"
value_in_text:
  en: "Left fixed, as a text spells out this value: “{text}”. Before you vary it, write {placeholder} in the question, or take the value out:"
  de: "Bleibt fest, denn ein Text nennt diesen Wert: „{text}“. Bevor Sie es variieren, schreiben Sie {placeholder} in die Aufgabe, oder streichen Sie den Wert:"
value_in_figure:
  en: "Left fixed, as the figure {figure} shows this value. Put the symbol there before you vary it:"
  de: "Bleibt fest, denn das Bild {figure} zeigt diesen Wert. Setzen Sie dort das Symbol ein, bevor Sie es variieren:"
narrowed:
  en: "Narrowed by {why}."
  de: "Eingeengt durch {why}."
pinned:
  en: "Left fixed, as other values too often fail on {why}."
  de: "Bleibt fest, denn andere Werte verwirft zu oft {why}."
tied:
  en: "Left fixed, as it is tied to other givens by {why}. To vary them, compute one from the others under “derive”."
  de: "Bleibt fest, denn {why}, bindet es an andere Angaben. Zum Variieren berechnen Sie eine unter „derive“ aus den übrigen."
moved:
  en: "Moved off its printed value, as the printed values fail on {why}."
  de: "Vom gedruckten Wert abgerückt, denn die gedruckten Werte verwirft {why}."
agreement:
  en: "Two ways to one result agree."
  de: "Zwei Wege zu einem Ergebnis stimmen überein."
routes_agree:
  en: "the need for all ways to {step} to give the same result"
  de: "die Forderung, dass alle Wege zu {step} dasselbe ergeben"
marks_rightly:
  en: "the need for answers to {step} to be marked as the rubric means"
  de: "die Forderung, dass Antworten zu {step} wie im Schema gemeint bewertet werden"
require:
  en: "What every variant must meet. Add what physics demands, such as a greatest stress or speed."
  de: "Was jede Variante erfüllen muss. Ergänzen Sie, was die Physik verlangt, etwa eine höchste Spannung oder Drehzahl."
ordering:
  en: "What is greater on the printed paper stays greater."
  de: "Was auf dem gedruckten Blatt größer ist, bleibt größer."
sign:
  en: "Results keep their sign."
  de: "Ergebnisse behalten ihr Vorzeichen."
share:
  en: "Efficiencies and shares stay below 100 %."
  de: "Wirkungsgrade und Anteile bleiben unter 100 %."
whole:
  en: "Counts come out whole."
  de: "Anzahlen gehen ganzzahlig auf."
near_result:
  en: "Is {id} = {value} meant to be near the result {step} = {result}? No formula ties them, so they drift apart. To keep them close:"
  de: "Soll {id} = {value} nahe am Ergebnis {step} = {result} liegen? Keine Formel verbindet sie, also laufen sie auseinander. Damit sie beisammen bleiben:"
follows:
  en: "As printed, {id} = {formula}. Is that chance? If it must hold exactly, compute {id} under “derive”. To keep it roughly:"
  de: "Wie gedruckt gilt {id} = {formula}. Ist das Zufall? Muss es genau gelten, berechnen Sie {id} unter „derive“. Damit es ungefähr gilt:"
figures:
  en: "Figures are the same in every variant. Do they still fit at the ends of these ranges?"
  de: "Die Bilder sind in jeder Variante gleich. Passen sie auch an den Enden dieser Bereiche?"
drawn:
  en: "{figure} shows {givens}."
  de: "{figure} zeigt {givens}."
