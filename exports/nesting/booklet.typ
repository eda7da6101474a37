// Lays out what booklet.py gives. It holds no words of its own.

#let plan = json(bytes(sys.inputs.content))
#let (blue, red, grey) = (rgb("#1f4e79"), rgb("#b3261e"), luma(85))
#let hairline = 0.3pt + luma(195)

#set document(title: plan.title, date: none)
#set text(font: "Libertinus Serif", size: 10pt, ligatures: false, hyphenate: false)
#set page(
  "a4",
  margin: (x: 15mm, top: 16mm, bottom: 18mm),
  header: align(center, text(14pt, red, strong(plan.stamp))),
  footer: context text(8pt, grey, grid(
    columns: (1fr, auto),
    column-gutter: 3mm,
    plan.title + " · " + plan.identity,
    counter(page).display("1 / 1", both: true),
  )),
)
#set table(stroke: (_, _) => (bottom: hairline), inset: (x: 1.2mm, y: 1.3mm))
#show heading: set text(blue)

#text(18pt, blue, strong(plan.title))
#if plan.warning != "" { block(width: 100%, inset: 2mm, stroke: 0.8pt + red, strong(plan.warning)) }

#if plan.summary != none {
  heading(plan.summary.title)
  for note in plan.summary.notes { par(note) }
  text(9pt, table(
    columns: (auto,) * 7 + (1fr,),
    align: (left, left, right, right, right, right, right, left),
    table.header(..plan.summary.head.map(strong)),
    ..plan.summary.rows.flatten(),
  ))
  pagebreak()
}

#for sheet in plan.sheets {
  let rows = calc.ceil(sheet.parts.len() / 2)
  block(breakable: rows > 8, below: 8mm, {
    heading(level: 2, sheet.title)
    block(sticky: true, sheet.facts)
    block(sticky: true, spacing: 2mm, image(bytes(sheet.picture), format: "svg", width: 100%))
    grid(columns: (1fr, 1fr), column-gutter: 6mm, ..sheet.parts.chunks(rows).map(half => table(
      columns: (11mm, 19mm, 1fr, auto),
      align: (right, left, left, right),
      ..half.flatten(),
    )))
  })
}

#if plan.saw != none {
  if plan.summary != none { pagebreak() }
  heading(plan.saw.title)
  par(plan.saw.note)
  let ruled(cells) = table(
    columns: (18mm, 50mm, 17mm, 17mm, 22mm, 1fr),
    align: (left, left, right, right, center, left),
    ..cells,
  )
  let bars = plan.saw.bars.map(bar => grid.cell(breakable: bar.rows.len() > 30, inset: (top: 3.5mm), {
    set block(spacing: 1.2mm)
    block[#strong(bar.title) #h(1fr) #bar.facts]
    block(width: 100%, height: 2.5mm, stroke: 0.4pt + grey, for (start, length) in bar.pieces {
      place(dx: start * 100%, rect(width: length * 100%, height: 100%, fill: rgb("#bcd7ee"), stroke: 0.4pt))
    })
    ruled(bar.rows.flatten())
  }))
  grid(columns: 1fr, grid.header(ruled(plan.saw.head.map(strong))), ..bars)
}
