// The journal edition: an article, with floating figures and tables, and no code.

#import "layout.typ": abstract, address, cited, edition, references, title-block
#import "parts.typ": caption, chart, listing, prose, rich, ruled, tabular

#let content = json(bytes(sys.inputs.content))

#show: edition.with(content.front, "New Computer Modern", 10pt, 24mm)
#set par(leading: 0.6em, spacing: 0.95em)
#show heading.where(level: 1): set text(size: 12.5pt)
#show heading.where(level: 1): set block(above: 2em, below: 1em)
#show heading.where(level: 1): it => block(sticky: true, if it.numbering == none { it.body } else {
  grid(columns: 2, gutter: 0.9em, counter(heading).display(), it.body)
})
#show heading.where(level: 2): set text(size: 10pt)
#show heading.where(level: 2): set block(above: 1.4em, below: 0.75em)
#show heading.where(level: 3): set text(weight: "regular", style: "italic")
#show heading.where(level: 3): set block(above: 1.2em, below: 0.7em)

// Whatever fits on a page floats, so that no page is left half empty. At the foot of a page, floats
// keep their order, and never stand before the text that cites them.
#let floating(body) = context {
  let (width, height) = (page.width - 48mm, page.height - 48mm)
  if measure(body, width: width).height > 0.9 * height { place.flush(); body }
  else { place(bottom, float: true, clearance: 2em, align(top + left, body)) }
}

#let claim(it) = pad(x: 1.5em, block(breakable: false, {
  set text(size: 9pt)
  set par(justify: false)
  [_#if it.verdict == "erratum" [Counterexample to] else [Check of] #rich(it.result):_ #rich(it.check). #box(rich(it.sides)) (#rich(it.basis)).]
}))

#let evidence(it, section) = block(width: 100%, above: 1.5em, breakable: it.rows.len() > 20, {
  let words = "The numerical evidence for §" + str(section) + "."
  block(sticky: true, below: 0.6em, caption((number: it.number, caption: ((words, 0),))))
  set text(size: 7.8pt)
  set par(justify: false, leading: 0.42em)
  ruled(
    ([Result], [Checks], [One of them], [Its two sides], [Known as], [Tol.]),
    it.rows.map(row => (rich(row.result), str(row.count), rich(row.check), row.sides, row.basis, row.tolerance)).flatten(),
    columns: (14.5%, 7.5%, 1fr, 20.5%, 12.5%, 7%), align: (left, center, left, left, left, left), inset: (x: 2.5pt, y: 3.2pt),
  )
})

#let part(it, section) = {
  let last = section == content.chapters.last().section
  let anchored(body) = [#body#label(it.anchor)]
  if it.kind == "prose" { prose(it.typst) + parbreak() }
  else if it.kind == "text" { pad(x: 1.5em, listing(it.text)) }
  else if it.kind == "claim" { claim(it) }
  else if it.kind == "figure" { floating(anchored(chart(it, scale: 0.5))) }
  else if it.kind == "evidence" {
    [#link(label(it.anchor), it.number) sums up the #it.summary.]
    // The last one must not float into the references.
    if last { place.flush(); anchored(evidence(it, section)) } else { floating(anchored(evidence(it, section))) }
  }
  else if it.name != "" { floating(anchored(tabular(it, size: 8.3pt))) }
  else { tabular(it, size: 8.3pt) }
}

#v(6mm)
#title-block(content.front, 16pt)
#abstract(content.front)

#pad(x: 10mm, y: 1em, {
  set text(size: 9pt)
  show link: set text(fill: black)
  outline(title: none, depth: 1)
})

#heading(numbering: "1")[Method]

This appendix accompanies the paper _#content.paper.title;_ by #content.paper.authors#cited(content.paper),
called _the paper_ or _the preprint_ from here on. Names such as Section~4, Lemma~4.3, equation~(7), Figure~2 and Table~1
are the paper's. Our own sections are cited as §1, §2, and so on, and the numbers of our figures and
tables begin with an S.

*Checks.* A _check_ evaluates both sides of an equation or inequality on stated instances, often on
many, and compares them. It supports a proof and does not replace it. A value that the paper prints
is only ever the expected side of a check. The sections below rest on #content.checks.holds that
held#if content.checks.errata > 0 [, and on #content.checks.errata that refute a statement as it is printed].
A table for each section counts the checks of each result and shows one; of a check over many
instances, it shows one, as a rule the tightest.#if content.checks.errata > 0 [ Sides that end in “is false” are a refutation.]

*Numbers.* Each number is known in one of four ways.
- _Exact:_ a closed form, or a finite sum over all outcomes of discrete jobs, up to the rounding of
  double precision.
- _Proven interval_ (“proven”): both ends are bounds. They rest on an analysis of the errors of discretisation
  and rounding, and use interval arithmetic only where the text says so.
- _Sampled:_ a Monte Carlo estimate from a stated seed, with a confidence interval (±) at the stated level.
- _Floating point_ (“float”): a formula evaluated in double precision, with no bound on its error.
Where the two sides of a check are known in different ways, the left is named first. A check that is
allowed a tolerance (“Tol.”) states it.

*Expected costs.* A machine with the load $S$ costs $EE[max(S, 1)] = EE[S] + EE[(1 - S)^+]$. So only the
law of $S$ on $[0, 1]$ matters, and no tail is cut off. A job that is not discrete is spread onto a grid
with its mean kept, which can only raise the cost, by the convex order. The largest gap between the
stop-loss functions $a |-> EE[(P - a)^+]$ of the job and of its grid version bounds that rise, and the
gaps add up over the jobs. Where jobs have densities, the rise is known up to third order in the
grid's step, and is taken off. We convolve on the grid, and refine it until the interval is narrow enough.

*Optima.* The best fixed assignment is found by a search over the partitions of the jobs, pruned by
proven bounds. The best adaptive policy for discrete jobs is found by dynamic programming over the
moments at which a running job can end, with waiting allowed. Where an instance is too large for
these, a lower bound stands in for the optimum, and the text says so.

#for chapter in content.chapters {
  [#heading(numbering: "1", prose(chapter.title.typst))#label(chapter.label)]
  for group in chapter.groups { group.blocks.map(it => part(it, chapter.section)).join() }
}

#place.flush()

#heading(numbering: "1")[How to reproduce]

All computed values, figures and tables of this document come from one run of Java notebooks on a library that
was written for the paper. The sources are #if content.front.repository != "" [at #address(content.front)] else [in the
supplement to this document]. Instances that long searches found are stored there, and evaluated anew in each run. With a JDK (17 or later), Maven and Python (3.10 or later), the command
#box(`python3 run.py appendix`) runs the notebooks and writes this document; it stops if a check fails. It also writes
the full edition, which has every step with its program text and numbers its figures and tables on
its own; the list of all checks, `claims.csv`; and the data of each figure and table. Two runs on
one computer give the same bytes, and a sampled result depends on its seed alone.

#let listed(items) = items.join(", ", last: " and ")
#let seeded = content.chapters.filter(it => it.seeds.len() > 0)

#set text(hyphenate: false)
This run used #listed(content.versions.map(((name, version)) => name + "\u{a0}" + version)).
#if content.chapters.len() > 0 [
  From §2 on, the sections are drawn from the notebooks #listed(content.chapters.map(it => if it.number != "" { it.number } else { it.name })).
]
#if seeded.len() > 0 [The seeds are #seeded.map(it => [#listed(it.seeds) in §#it.section]).join("; ").]

#references(content.references)
