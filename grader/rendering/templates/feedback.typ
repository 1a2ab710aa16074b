#import "feedback_pages.typ": feedback-pages
#let data = json(bytes(sys.inputs.data))

#set document(title: data.title + " – " + data.student)
#set text(font: "Libertinus Serif", size: 10pt, lang: data.lang)
#set page(paper: "a4", margin: (x: 20mm, y: 18mm), footer: context {
  set text(size: 8pt, fill: luma(90))
  [#data.student #h(1fr) #counter(page).display("1 / 1", both: true)]
})

#feedback-pages(data)
