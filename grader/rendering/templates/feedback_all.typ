#import "common.typ": own-pages
#import "feedback_pages.typ": feedback-pages
#let data = json(bytes(sys.inputs.data))

#set document(title: data.papers.first().title)
#set text(font: "Libertinus Serif", size: 10pt, lang: data.lang)
#set page(paper: "a4", margin: (x: 20mm, y: 18mm))

#for (index, paper) in data.papers.enumerate() {
  own-pages(index, paper.student, data.words, index + 1 < data.papers.len(), feedback-pages(paper))
}
