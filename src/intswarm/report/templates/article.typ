// Every result and verdict comes from `data`, which article.py makes. Paths start at the folder of the figures.
#let data = json(bytes(sys.inputs.data))
#let (papers, total) = (data.papers, data.total)
#let is-quick = data.notice != ""
#let not-studied = papers.filter(paper => paper.lacks_study).map(paper => paper.short)

#let margin = 2cm
#let accent = rgb("#8c1d18")
#let inks = (holds: rgb("#00608f"), mixed: rgb("#856000"), fails: rgb("#b84a00"), untestable: luma(100))
#let counted(n, noun) = [#n #noun#if n != 1 [s]]
#let cited(..places) = "[" + places.pos().map(k => link(label("work" + str(k)), str(k + 1))).join(", ") + "]"
#let prose(words) = {
  show regex("`[^`]+`"): code => raw(code.text.trim("`"))
  words
}
#let outcome(word) = text(fill: inks.at(word, default: black), word)
#let ruled(columns, align, header, rows) = {
  set text(8pt)
  set table.cell(breakable: false)
  set par(justify: false, leading: 0.4em)
  table(
    columns: columns, align: align, stroke: none, inset: (x: 4pt, y: 2.2pt),
    fill: (_, y) => if y > 0 and calc.even(y) { luma(245) },
    table.header(table.hline(stroke: 0.6pt), ..header.map(strong), table.hline(stroke: 0.3pt)),
    ..rows.flatten(),
    table.hline(stroke: 0.6pt),
  )
}
// As wide as the text, unless that would make it higher than `most`. A float goes to the foot of this page if there is
// room, and else to the head of the next, so that it stays in its own section.
#let picture(file, most, name, caption, float: true) = context {
  let (natural, text-width) = (measure(image(file)), page.width - 2 * margin)
  let height = calc.min(most, text-width * (natural.height / natural.width))
  let has-room = here().position().y + height + 1.8cm < page.height - margin
  let placement = if not float { none } else if has-room { bottom } else { top }
  [#figure(image(file, height: height), caption: caption, placement: placement) #name]
}

#let topic = "Particle swarms for integer, mixed-integer and minimax problems"
#let answer = if is-quick { "A quick run, with no verdict" } else if total.cells == 0 { "No result could be compared" } else {
  let (cells, ours, by-letter) = (total.cells, total.cells_reproduced, total.cells_reproduced_printed).map(str)
  ours + " of " + cells + " results reproduce once the methods are reconstructed; " + by-letter + " do by the letter of the text"
}

#set document(title: "[Re] " + topic + ": " + answer, date: none)
#set page(
  paper: "a4", margin: margin,
  header: if is-quick { align(center, text(accent, strong(data.notice))) },
  footer: context text(8pt, luma(90))[
    A replication by the intswarm package. Not peer reviewed. #h(1fr) #counter(page).display()
  ],
)
#set text(font: "Libertinus Serif", size: 9.5pt, lang: "en", region: "gb")
#set par(justify: true, leading: 0.5em, spacing: 0.8em)
#set list(spacing: 0.55em)
#set heading(numbering: "1")
#set figure(numbering: "A") // numbers are left to the papers' own tables and figures
#set place(clearance: 1em)
#show heading: set text(accent, 12pt)
#show heading: set block(above: 1.3em, below: 0.7em)
#show figure.caption: caption => block(width: 100%, align(left, text(8.5pt, caption)))
#show figure.where(kind: table): set figure.caption(position: top)
#show figure.caption.where(kind: table): block.with(sticky: true)
#show figure.where(kind: table): set block(spacing: 1.2em, breakable: true)
#show regex("\"[^\"]+\""): quoted => "“" + quoted.text.trim("\"") + "”"
#show regex("\w'"): mark => mark.text.replace("'", "’")

#text(accent, 9pt, tracking: 0.06em, upper[Replication / Optimisation])
#block(above: 1em, below: 1.3em, {
  set par(justify: false)
  text(18pt, weight: "bold")[\[Re\] #topic]
  v(0.3em)
  text(12pt, answer.replace("; ", ";\n"))
})
Models wrote the intswarm package, which generated this article, and transcribed the published numbers. The article is
not peer reviewed, and the papers' authors have not been contacted.

#block(fill: luma(245), inset: 10pt, width: 100%, above: 1.2em)[
  *Abstract.* We implemented #counted(papers.len(), "paper") on particle swarms from the text, reran the experiments, and
  asked of each published result whether our implementation could have printed it.
  #if is-quick [#data.notice] else [
    #if total.cells > 0 [
      A result is one algorithm on one problem. By the letter of the text, with our first guesses where it is silent,
      #total.cells_reproduced_printed of #total.cells results reproduce. With a reconstructed reading, which was chosen
      with the tables in view, #total.cells_reproduced do.
    ]

    #list(..papers.map(paper => [*#paper.short.* #paper.verdict.first() #paper.closeness]))
  ]
]

= Introduction

A particle swarm is a random search, in which candidate solutions move about and are drawn to the best points found so
far. It was made for continuous variables. The papers replicated here #cited(..papers.map(paper => paper.reference))
apply it where some or all variables are integers, or where the objective is the largest of several functions. They
compare methods by how often they find the optimum of a test problem, how near they come, and how many evaluations of its
function that takes.

We had none of the authors' code. We wrote the algorithms, baselines and test problems from the papers' descriptions, and
put three questions to each paper. Can its tables be reproduced? What has to be added to its text, or changed in it, for
that? And which of its conclusions stand? @method says how we decide, @results gives the answers side by side, and a
section for each paper follows. One Snakemake workflow runs the trials and the studies, and writes every result, figure
and verdict of this article, here with seed #data.seed. A verdict in words is tied to a check, and a run that fails the
check does not print it. The package's report has the full tables, and the evidence for each claim. Our
tables and figures have letters, so one with a number is the original paper's, as is an equation.

= Method <method>

*Two readings.* No paper says enough to rerun it. Each open point is a named option, on which the text either is silent
or states a value. The _printed_ reading keeps all that the text states, and fills a silence as a careful reader would,
from the authors' other papers, the cited source or the custom of the field. It repairs a misprint only where the problem
would be infeasible or undefined. The _reconstructed_ reading changes an option only on evidence: arithmetic on the
paper's table, an outside source, or a gain in fit beyond the noise. Options hold for a whole paper, never for one result.
Only a problem's definition and stopping target may differ by problem, and these are marked as inferred. Results are for
the reconstructed reading unless we say otherwise.

*The rule.* A published number is one draw from a random experiment, so a percentage tolerance says nothing about it.
Where a paper has $n$ runs of an algorithm on a problem, we run $5 n$ and at least 300, unless its protocol sets another
number. From these we simulate experiments of $n$ runs, with a Pólya urn that allows for our sample being finite and for
values beyond it. Successes follow a beta-binomial law. The share of simulated experiments that print a number as far out
as the published one, allowing for its last digit, gives that number a two-sided p-value.

*The score.* A _result_ is one algorithm on one problem, with all the numbers that the paper prints for it. It _reproduces_
if the least of their p-values, times their count, is at least 1%, and none of them is impossible, as a mean below the
optimum would be. Signs of significance tests, settings and the ends of intervals stay out of this test. A paper's score
counts every result that can be compared, except the trivial ones, in which all published runs end at the optimum and no
cost is printed. The denominator thus comes from the published table alone.

*How close, and a control.* The _typical factor_ is the median, over those results, of the ratio of the published mean cost
to ours, or its inverse if that is larger. Where no cost is printed, it is of the mean error. The control is the same two
figures against our trials of the other algorithms on the same problem.

*Claims.* We put each empirical claim in our own words and measure it as the paper does, in a case for each problem and
rival. The _main_ claims are those of the abstract and the conclusion. A case is false if our trials show the opposite, or
show no lead and rule out half of the published one. Tests are at the 5% level, with Holm's correction over the paper. A
claim _fails_ where the trials show it false, is _mixed_ if they bear out part of it, and is _untestable_ if they cannot
decide it or we could not identify its problem. A separate study changes one option at a time, and says on which of those
that fit the tables an outcome depends.

*Misses and errata.* A single number _misses_ if its p-value is below 1%. It is explained if an experiment mends it that
changes one thing for the whole paper, or for an algorithm on every problem, and mends at least three more numbers than it
breaks. Such an experiment never enters the score. An
erratum is listed only if a computation confirms it, and we leave out slips that change nothing.

= Overall results <results>

@findings gives each paper's score and typical factor beside their controls. Where the two come close, the
published table fits the wrong algorithm as well as the right one.
#if not-studied != () [
  The studies were not run with the present settings, seed and code for #not-studied.join("; "). There we do not say on
  which options an outcome depends. The workflow's target `studies` makes them.
]

#picture("/summary.pdf", 7cm, <findings>, float: false)[
  The results of each paper that reproduce, and the typical factor between its means and ours. With several wrong
  algorithms, the control counts the results that pass on average.
]

#let details(title, items) = if items != () {
  block(sticky: true, above: 1em, below: 0.6em, strong(title))
  set text(8.5pt)
  list(..items)
}
#let departure(option) = [
  #option.about. We take #raw(option.reconstructed) in place of #raw(option.printed). #option.why
]
#let erratum(found) = [
  #emph(found.where + "."); #found.finding #found.evidence
  #if found.origin != "paper" [The fault may be in our copy.]
]

#for paper in papers [
  #let figure-label(k) = label(paper.key + "-figure" + str(k))
  #let claims-label = label(paper.key + "-claims")
  #heading(paper.short)

  *The paper* #cited(paper.reference)*.* #paper.summary

  *Our verdict.* #paper.verdict.join(" ") #paper.closeness
  #for (k, _) in paper.figures.enumerate() [See #ref(figure-label(k)).]
  #if paper.claims != () [#ref(claims-label) has its claims.]

  #for (k, main) in paper.figures.enumerate() { picture(main.file, 9.5cm, figure-label(k))[#paper.short. #main.caption] }

  #if paper.notes != () or paper.sources != () [
    *How we read it.* #paper.notes.map(prose).join(" ")
    #if paper.sources != () [Our repairs and readings draw on #cited(..paper.sources).]
  ]

  #details("Where we had to contradict the text", paper.stated.map(departure))
  #details("Where we filled a silence", paper.silent.map(departure))

  #if paper.claims != () {
    let columns = (
      ([Claim], claim => if claim.main { strong(claim.words) } else { claim.words }),
      ([Our trials], claim => strong(outcome(claim.outcome))),
    )
    if paper.claims.any(claim => claim.on_table != "") { columns.push(([Its table], claim => outcome(claim.on_table))) }
    let has-firmness = paper.claims.any(claim => claim.firmness != "")
    if has-firmness { columns.push(([How firm], claim => claim.firmness)) }
    let widths = (1fr, auto, auto, auto).slice(0, columns.len())
    if has-firmness { widths.last() = 4.2cm }
    let rows = paper.claims.map(claim => columns.map(((_, cell)) => cell(claim)))
    let claims = ruled(widths, left, columns.map(array.first), rows)
    let caption = [The claims of #paper.short, in our words. The main ones are bold.]
    [#figure(claims, kind: table, caption: caption) #claims-label]
  }

  #let evidenced = paper.claims.filter(claim => claim.main and claim.telling_cases != ())
  #if evidenced != () {
    let header = ([Case], [Measure], [Ours], [Lead or share (95%)], [Published], [Outcome])
    let rows = evidenced.map(claim => (table.cell(colspan: header.len(), emph(claim.words)), claim.telling_cases))
    figure(
      ruled((1fr,) + (auto,) * 5, (left, left, right, right, right, left), header, rows), kind: table,
      caption: [The evidence for the main claims. Of many cases, the lowest, the median and the highest are shown.],
    )
  }

  #details("Errata that matter", paper.errata.map(erratum))
  #details("An explaining experiment", paper.experiments)
  #details("What is left", (
    ..paper.misses.map(misses => [_#counted(misses.size, "number"):_ #misses.where. #misses.why]),
    ..paper.not_comparable.map(((reason, size)) => [_#counted(size, "number") not comparable:_ #reason]),
    ..if paper.signs.last() > 0 {
      ([Counted apart, #paper.signs.first() of #paper.signs.last() signs of significance tests agree.],)
    },
  ))
]

#place.flush()
#if data.choices != none [
  = Which claims survive which choices

  The sensitivity study changes one option of the reconstructed reading at a time, and judges every claim again. The last
  column of each table of claims sums it up. @choices has it in full for the paper with the most claims that depend on a choice,
  #data.choices.short, and the report has such a picture for each paper.

  #picture(data.choices.file, 9.5cm, <choices>, float: false)[
    The claims of #data.choices.short. Each column changes one option, or only the seed. The study has fewer trials than
    the main run, and a claim is drawn only if it can say how firm that is.
  ]
]

= Limits

- The reconstructed reading was fitted to the numbers that it is judged on. A good score shows that such a reading exists,
  and not that the authors used it. Likewise, an explaining experiment shows only that a change is enough. Agreement is
  weaker evidence where a target was inferred from the table, and a blind replication would probably score lower.
- A miss need not be the paper's fault. It may come from our code, from a choice that we did not think of, or from our
  copy: we had only text extracted from the papers, and the transcribed numbers are model-labelled.
- Consistent never means equal. One rare failure in our sample makes an interval wide, and a failure too rare to appear
  there leaves it too narrow.
- The wording of each claim and the margins of its test are our choices. Options are varied one at a time, so
  an outcome that survives each choice may still depend on two together.
- Results on problems that we made up test a paper's ideas, and not its runs. Nothing here says how the algorithms do on
  other problems, or against later methods.

#heading(numbering: none)[References]

#set text(8pt)
#set par(justify: false)
#enum(numbering: "[1]", spacing: 0.5em, ..data.references.enumerate().map(((k, work)) => [
  #metadata(none)#label("work" + str(k))#if work.authors != () [#work.authors.join(", ").trim(".", at: end).]
  #emph(work.title). #if work.venue != "" [#work.venue,] #work.year.
  #if work.doi != "" [#link("https://doi.org/" + work.doi, "doi:" + work.doi).]
  #work.unconfirmed
]))
