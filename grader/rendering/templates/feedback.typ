#import "feedback_pages.typ": feedback-pages
#let data = json("data.json")

// typst reuses the layout of an earlier student's cell only under the very same styles. So no rule that reaches the
// pages may hold the name: the title has a scope of its own, and the footer looks the name up.
#{ set document(title: data.title + " – " + data.student) }
#set text(font: "Libertinus Serif", size: 10pt, lang: data.lang)
// The first page bears the name at its top, and without a footer it is laid out only once.
#set page(paper: "a4", margin: (x: 20mm, y: 18mm), footer: context if here().page() > 1 {
  set text(size: 8pt, fill: luma(90))
  [#query(<student>).map(found => found.value).join() #h(1fr) #counter(page).display("1 / 1", both: true)]
})

#metadata(data.student)<student>
#feedback-pages(data)
