// Every result and verdict comes from `data`, which article.py makes. Paths start at the folder of the figures.
#let data = json(bytes(sys.inputs.data))
#let (papers, total) = (data.papers, data.total)
#let is-quick = data.notice != ""
#let not-studied = papers.filter(paper => not paper.is_studied).map(paper => paper.short)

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
  set par(justify: false, leading: 0.4em)
  table(
    columns: columns, align: align, stroke: none, inset: (x: 4pt, y: 2.2pt),
    fill: (_, y) => if y > 0 and calc.even(y) { luma(245) },
    table.header(table.hline(stroke: 0.6pt), ..header.map(strong), table.hline(stroke: 0.3pt)),
    ..rows.flatten().map(table.cell.with(breakable: false)),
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
#let answer = if is-quick { "A quick run, with no verdict" } else {
  let n(name) = str(total.at(name))
  let parts = ()
  if total.tested > 0 { parts.push(n("reproduced") + " of " + n("tested") + " testable numbers reproduce") }
  if total.claims > 0 { parts.push("of " + n("claims") + " claims, " + n("holds") + " hold and " + n("fails") + " fail") }
  if parts == () { "Nothing could be tested" } else { "Once the methods are reconstructed, " + parts.join("; ") }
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
  asked of each published number whether our implementation could have printed it.
  #if is-quick [#data.notice] else [
    #if total.tested > 0 [
      With the text read as printed, #total.printed_reproduced of #total.printed_tested testable numbers reproduce. With
      a reconstructed reading, which was chosen with the tables in view, #total.reproduced of #total.tested do.
      Experiments explain #total.explained of the misses, and leave #total.unexplained unexplained.
    ]
    #if total.claims > 0 [
      Of the #total.claims claims made in words, we find #total.holds to hold, #total.mixed to hold in part and
      #total.fails to fail, and cannot decide #total.untestable.
    ]

    #list(..papers.map(paper => [*#paper.short.* #paper.verdict.first()]))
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
paper's table, an outside source, or a gain in fit beyond the noise. Options hold for a whole paper, never for one cell.
Only a problem's definition and stopping target may differ by problem, and these are marked as inferred. Results are for
the reconstructed reading unless we say otherwise.

*The rule.* A published number is one draw from a random experiment, so a percentage tolerance says nothing about it.
Where a paper has $n$ runs of an algorithm on a problem, we run $5 n$ and at least 300, unless its protocol sets another
number. From these we simulate experiments of $n$ runs, with a Pólya urn that allows for our sample being finite and for
values beyond it. Successes follow a beta-binomial law. The published number is consistent if it lies in the central 99%
of what the simulated experiments print, allowing for its last digit. Even a true reading thus misses about one number in
a hundred.

*Findings.* Each number gets the first of these findings that applies.

- It is _not comparable_ if it cannot be judged, as with seconds on another machine or an unpublished problem.
- It is _impossible_ if no feasible runs could print it, as with a mean below the optimum.
- It is _uninformative_ if it is consistent but could hardly have failed, as when all runs end alike, or the interval is
  open or spans more than a factor of 10.
- It is _reproduced_ if it is consistent otherwise.
- It is _explained_ if an experiment in the workflow makes it consistent. Such an experiment changes one option for a whole
  problem or algorithm, must mend at least three more numbers than it breaks, and never enters the score.
- It is _unexplained_ otherwise.

The _testable_ numbers are those of the last three kinds, and a paper's score is the share of them that reproduces. How
many there are depends on the reading. Signs of significance tests and listed settings pass easily, and are counted apart.

*A negative control.* Each testable number is also judged against our trials of every other algorithm on the same problem.
The nearer the share that then passes comes to the paper's score, the less its tables tell the algorithms apart.

*A held-out test.* A reading that was chosen by its fit flatters itself. So a separate study leaves out one problem,
chooses among the two readings and their variants on the other problems, runs the choice afresh on the one left out, and
goes round. A variant gives one option another value. The choice is by log score, the logarithm of the chance that we
print the published numbers, which does not reward wide intervals. The candidates themselves were thought of with the
tables in view, so this is weaker than a test on new data.

*Claims.* We put each empirical claim in our own words and measure it as the paper does, on our trials and, where possible,
on the paper's own table. Tests are at the 5% level, with Holm's correction over the paper. A claim _fails_ only where the
trials show it false, is _mixed_ if they bear out part of it, and is _untestable_ if they cannot decide it. It is _robust_
if it keeps its outcome on further seeds and under every variant that fits the tables about as well, and _not confirmed_ if
the smaller samples of that study never give it that outcome. An erratum is listed
only if a computation confirms it, and we leave out slips that change nothing.

= Overall results <results>

@findings shows what became of the published numbers. Under the reconstructed reading, #total.reproduced reproduce,
#total.explained are explained and #total.unexplained are unexplained. Outside the score, we count #total.uninformative as
uninformative, #total.impossible as impossible and #total.not_comparable as not comparable. @shares sets each score beside
its controls.
#if total.studied > 0 [
  Of the #total.studied claims that our trials decide#if not-studied != () [ in the papers that have a study], we find
  #total.robust robust.
]
#if not-studied != () [
  The studies were not run with the present settings, seed and code for #not-studied.join("; "). There we give no held-out
  share and call no claim robust. The workflow's target `studies` makes them.
]

#picture("/summary.pdf", 6.5cm, <findings>, float: false)[
  The measured numbers of each paper: reproduced, uninformative, explained, unexplained, impossible and not comparable.
]

#let share(paper, name) = paper.shares.at(name, default: "–")
#figure(
  ruled(
    (1fr,) + (auto,) * 9, (left + bottom,) + (right + bottom,) * 9,
    (
      [Paper], [Testable\ numbers], [As\ printed], [Recon-\ structed], [Held out], [Wrong\ algorithm],
      [Claims\ hold], [Mixed], [Fail], [Untest-\ able],
    ),
    papers.map(paper => (
      paper.short, str(paper.counts.tested), share(paper, "printed_share"), share(paper, "reproduced_share"),
      share(paper, "held_out_share")
        + if "held_out_share_inferred" in paper.shares { " (" + paper.shares.held_out_share_inferred + ")" },
      share(paper, "wrong_algorithm_share"),
      ..("holds", "mixed", "fails", "untestable").map(name => str(paper.counts.at(name))),
    )),
  ),
  kind: table,
  caption: [
    The share of testable numbers that reproduces under each reading, when held out, and against the wrong algorithm, and
    the outcomes of the claims. Problems whose target or definition we inferred from their own results stand in brackets.
  ],
) <shares>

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

  *Our verdict.* #paper.verdict.join(" ")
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
    let columns = (([Claim], claim => claim.words), ([Our trials], claim => strong(outcome(claim.outcome))))
    if paper.claims.any(claim => claim.on_table != "") { columns.push(([Its table], claim => outcome(claim.on_table))) }
    if paper.counts.studied > 0 { columns.push(([How firm], claim => claim.firmness)) }
    let widths = (1fr, auto, auto, auto).slice(0, columns.len())
    if paper.counts.studied > 0 { widths.last() = 4.2cm }
    let rows = paper.claims.map(claim => columns.map(((_, cell)) => cell(claim)))
    let claims = ruled(widths, left, columns.map(array.first), rows)
    [#figure(claims, kind: table, caption: [The claims of #paper.short, in our words.]) #claims-label]
  }

  #details("Errata that matter", paper.errata.map(erratum))
  #details("What is left", (
    ..paper.misses.map(misses => [_#counted(misses.size, misses.finding + " number"):_ #misses.where. #misses.why]),
    ..paper.not_comparable.map(((reason, size)) => [_#counted(size, "number") not comparable:_ #reason]),
    ..if paper.counts.signs > 0 {
      ([Counted apart, #paper.counts.signs_consistent of #paper.counts.signs signs of significance tests agree.],)
    },
  ))
]

#place.flush()
#if data.choices != none [
  = Which claims survive which choices

  The sensitivity study changes one option of the reconstructed reading at a time, and judges every claim again. The last
  column of each table of claims sums it up. @choices has it in full for the paper with the lowest share of robust claims,
  #data.choices.short, and the report has such a picture for each paper.

  #picture(data.choices.file, 11.5cm, <choices>, float: false)[
    The claims of #data.choices.short. Each column changes one option, or only the seed. The study has fewer trials than
    the main run, so it leaves more claims undecided.
  ]
]

= Limits

- The reconstructed reading was fitted to the numbers that it is judged on. A good score shows that such a reading exists,
  and not that the authors used it. Likewise, an explaining experiment shows only that a change is enough. Agreement is
  weaker evidence where a target was inferred from the table, and a blind replication would probably score below our
  held-out share.
- A miss need not be the paper's fault. It may come from our code, from a choice that we did not think of, or from our
  copy: we had only text extracted from the papers, and the transcribed numbers are model-labelled.
- Consistent never means equal. One rare failure in our sample makes an interval wide, and a failure too rare to appear
  there leaves it too narrow. The statistics of one cell are correlated, so the counts are not of independent tests.
- The wording of each claim and the margins of its test are our choices, and a count of claims gives a small one the weight
  of a main one. Options are varied one at a time, so a claim that depends on two together can still be called robust.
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
