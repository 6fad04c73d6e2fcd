// How a report looks in a PDF. `pdf.py` writes the calls to these functions.

#let ink = rgb("1f3a5f")
#let grey = luma(85)
#let danger = rgb("b3141c")
#let hairline = 0.4pt + luma(200)

#let report(title: "", author: (), lang: "en", size: (), margin: 0mm, head: (), body) = {
  set document(title: title, author: author)
  set text(font: "Libertinus Serif", size: 10.5pt, lang: lang, hyphenate: false)
  set par(leading: 0.55em, spacing: 0.8em)
  let edge(left, right) = text(8.5pt, grey, grid(columns: (1fr, auto), gutter: 1em, left, right))
  set page(
    width: size.at(0),
    height: size.at(1),
    margin: (x: margin, top: margin + 4mm, bottom: margin + 2mm),
    header: edge(head.at(0), text(danger, head.at(1))),
    footer: edge(head.at(2), context counter(page).display("1 / 1", both: true)),
  )
  show heading: set text(ink)
  show heading: set block(above: 1.3em, below: 0.65em)
  show heading.where(level: 1): it => block(
    width: 100%, inset: (bottom: 4pt), stroke: (bottom: 0.7pt + ink), sticky: true, text(13.5pt, it.body),
  )
  show heading.where(level: 2): set text(11.5pt)
  show math.equation: set text(0.95em, top-edge: "bounds", bottom-edge: "bounds")
  show link: set text(ink)
  set list(indent: 2pt, spacing: 0.7em)
  set enum(indent: 2pt, spacing: 0.7em)
  set table.cell(breakable: false)
  body
}

#let report-title(body) = block(below: 0.7em, text(19pt, ink, weight: "bold", body))
#let subtitle(body) = block(below: 1.2em, text(grey, body))
#let small(body) = text(0.82em, grey, body)
#let lead(body) = block(sticky: true, body)
#let caption(body) = block(sticky: true, above: 1.1em, below: 0.5em, strong(body))
#let caution(body) = text(9pt, rgb("8a4b00"), body)
#let notice(body) = block(
  width: 100%, inset: 7pt, fill: rgb("fff4dc"), stroke: (left: 2.5pt + rgb("c77700")), body,
)
#let alert(body) = block(
  width: 100%, inset: 8pt, fill: rgb("fdeaea"), stroke: 1.5pt + danger, text(12pt, danger, strong(body)),
)
#let passes(body) = text(rgb("1a6b35"), strong(body))
#let fails(body) = box(fill: danger, inset: (x: 3pt), outset: (y: 2.5pt), text(white, strong(body)))
#let quoted(body) = block(inset: (left: 8pt, y: 2pt), stroke: (left: 1.5pt + luma(200)), body)

// A line may end after any letter of a word that is too long for its column.
#let letters(all) = all.clusters().map(box).join()

// It shrinks to the width that there is, rather than run off the paper.
#let fitted(room, body) = context {
  let share = calc.min(room / measure(body).width, 1)
  if share == 1 { body } else { box(scale(share * 100%, reflow: true, box(width: room / share + 1pt, body))) }
}
#let piece(body) = box(math.equation(math.display(body)))
#let result(body) = text(0.95em, font: "New Computer Modern", body)

#let picture(name, room) = context {
  let own = image(name)
  let (width, height) = measure(own)
  box(image(name, width: width * calc.min(0.75, room / width, 110mm / height)))
}

#let sheet(kind, size, ..cells) = {
  set text(size)
  set par(spacing: 0.65em, leading: if kind == "steps" { 0.6em } else { 0.5em })
  table(
    inset: if kind == "listing" { (x: 6pt, y: 3pt) } else { (x: 4pt, y: 4.5pt) },
    stroke: if kind == "title-block" { 0.5pt + luma(120) } else { (x: none, y: hairline) },
    ..cells,
  )
}
#let heading-cell(body, ..rest) = table.cell(fill: luma(240), ..rest, text(0.9em, strong(body)))
