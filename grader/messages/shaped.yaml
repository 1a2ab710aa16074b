real:
  en: a real number
  de: eine reelle Zahl
complex:
  en: a complex value
  de: eine komplexe Größe
vector:
  en: "a vector of {count} components"
  de: "ein Vektor mit {count} Komponenten"
list:
  en: "a list of {count} readings"
  de: "eine Liste von {count} Messwerten"
not_for:
  en: "“{operation}” does not work on what stands here: {form}."
  de: "„{operation}“ passt nicht zu dem, was hier steht: {form}."
not_for_these:
  en: "“{operation}” does not work on what stands here: {first} and {second}. abs(…), re(…), dot(…), mean(…) and F.x give real numbers."
  de: "„{operation}“ passt nicht zu dem, was hier steht: {first} und {second}. abs(…), re(…), dot(…), mean(…) und F.x ergeben reelle Zahlen."
other_form:
  en: "{id} must be {wanted}, but this is {found}."
  de: "{id} muss {wanted} sein, doch hier steht {found}."
no_vector:
  en: "{id} must be a vector of two or three components, but this is {found}. vector(x, y, z) builds one."
  de: "{id} muss ein Vektor mit zwei oder drei Komponenten sein, doch hier steht {found}. vector(x, y, z) bildet einen."
only_real:
  en: "An answer that is a formula or an equation can hold only real numbers. Give what it needs of a complex value, a vector or a list a name under “values”."
  de: "Eine Antwort, die eine Formel oder Gleichung ist, kann nur reelle Zahlen enthalten. Benennen Sie unter „values“, was sie von einer komplexen Größe, einem Vektor oder einer Liste braucht."
no_such_scale:
  en: "{unit} does not count from zero, so it cannot be the unit of this value."
  de: "{unit} zählt nicht von null an und kann daher nicht die Einheit dieses Werts sein."
one_unit:
  en: "“{text}” needs two or more numbers in one unit, as in (1, 2, 0) m or (3 + 4j) Ω."
  de: "„{text}“ braucht mindestens zwei Zahlen in einer Einheit, etwa (1; 2; 0) m oder (3 + 4j) Ω."
unit_open:
  en: One component has no unit, and the others have different ones.
  de: Eine Komponente hat keine Einheit, und die anderen haben verschiedene.
commas:
  en: "The commas in “{text}” may separate numbers or be decimal marks. Semicolons between the numbers settle that."
  de: "Die Kommas in „{text}“ können Zahlen trennen oder Dezimalkommas sein. Semikolons zwischen den Zahlen klären das."
forms_differ:
  en: The line gives the value twice, and only one of the two is right. The teacher decides.
  de: Die Zeile nennt den Wert zweimal, und nur eine der Angaben stimmt. Die Lehrkraft entscheidet.
small_part_off:
  en: As a whole it is within the tolerance, but a small component is not right. The teacher decides.
  de: Im Ganzen liegt es in der Toleranz, aber eine kleine Komponente stimmt nicht. Die Lehrkraft entscheidet.
other_length:
  en: "A vector of {count} components is asked for."
  de: "Gefragt ist ein Vektor mit {count} Komponenten."
not_drafted:
  en: Left fixed, as it is more than one number. List its values under one_of, or build it under derive.
  de: Bleibt fest, denn es ist mehr als eine Zahl. Nennen Sie Werte unter one_of, oder bilden Sie den Wert unter derive.
