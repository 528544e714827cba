// Every result and verdict comes from `data`, which article.py makes. Paths start at the folder of the figures.
#let data = json(bytes(sys.inputs.data))
#let (papers, total) = (data.papers, data.total)
#let is-quick = data.notice != ""
#let not-studied = papers.filter(paper => paper.lacks_study).map(paper => paper.short)
#let studied-earlier = papers.filter(paper => paper.has_earlier_study).map(paper => paper.short)

#let margin = 2cm
#let accent = rgb("#8c1d18")
#let inks = (holds: rgb("#00608f"), mixed: rgb("#856000"), fails: rgb("#b84a00"), inconclusive: luma(100),
  untestable: luma(100))
#let counted(n, noun) = [#n #noun#if n != 1 [s]]
#let cited(..places) = "[" + places.pos().map(k => link(label("work" + str(k)), str(k + 1))).join(", ") + "]"
#let prose(words) = {
  show regex("`[^`]+`"): code => raw(code.text.trim("`"))
  words
}
// Findings are plain text, since they stand in CSV files too.
#let typeset(words) = {
  show regex("\b[rxy]\d\b"): name => $#symbol(name.text.first())_#name.text.last()$
  show regex("sqrt\(\w+\)"): root => $sqrt(#root.text.slice(5, -1))$
  show regex("\b\d(\.\d+)?e[+-]\d{1,3}\b"): number => {
    let (digits, power) = number.text.split("e")
    box[#if digits != "1" [#digits ×] 10#super(typographic: false, str(int(power)))]
  }
  words
}
#let outcome(word) = text(fill: inks.at(word, default: black), word)
// From the MathML that formulas.py makes.
#let formula(node) = {
  let (tag, words, parts) = (node.tag, node.words, node.parts.map(formula))
  if tag in ("mi", "mo") and words.clusters().len() == 1 {
    if words in ("/", "|") { math.class("normal", words) } else [#symbol(words)]
  }
  else if tag == "mi" { math.op(words) }
  else if tag == "mspace" { h(if node.width.ends-with("em") { float(node.width.trim("em")) * 1em } else { 0.3em }) }
  else if tag == "mfrac" { math.frac(..parts) }
  else if tag == "msqrt" { math.sqrt(parts.join()) }
  else if tag == "msup" { math.attach(parts.at(0), t: parts.at(1)) }
  else if tag in ("msub", "munder") { math.attach(parts.at(0), b: parts.at(1)) }
  else if tag in ("msubsup", "munderover") { math.attach(parts.at(0), b: parts.at(1), t: parts.at(2)) }
  else if parts != () { parts.join() }
  else { text(words) }
}
#let with-formulas(parts) = parts.map(part => if type(part) == str { part } else { math.equation(formula(part)) }).join()
#let equation((tree, number)) = block(width: 100%, above: 0.6em, below: 0.6em, math.equation(
  formula(tree), block: true, numbering: if number != "" { _ => [(#number)] },
))
#let ruled(columns, align, header, rows, caption, name, has-paragraphs: false) = {
  let body = {
    set text(8pt)
    set par(justify: false, leading: 0.4em)
    set table.cell(breakable: false)
    table(
      columns: columns, align: align, stroke: none, inset: (x: 4pt, y: 2.5pt),
      table.header(table.hline(stroke: 0.6pt), ..header.map(strong), table.hline(stroke: 0.3pt)),
      ..rows.flatten(),
      table.hline(stroke: 0.6pt),
    )
  }
  // A table stays in one piece, unless no page could hold it or its rows are paragraphs.
  show figure: set block(breakable: has-paragraphs or rows.flatten().len() > 40 * header.len())
  [#figure(body, kind: table, caption: caption) #name]
}
// As wide as the text, unless that would make it higher than `most`, but at least 12 cm wide, so that its labels stay
// legible. A float stays in its own section: it goes to the foot of the page on which that starts if there is room, and
// else to the head of a later one.
#let picture(file, most, name, caption, float: true) = context {
  let (natural, text-width) = (measure(image(file)), page.width - 2 * margin)
  let ratio = natural.height / natural.width
  let height = calc.min(calc.max(most, 12cm * ratio), text-width * ratio)
  let has-room = here().position().y + height + 1.8cm < page.height - margin
  let starts-here = query(selector(heading).before(here())).last().location().page() == here().page()
  let placement = if not float { none } else if starts-here and has-room { bottom } else { top }
  [#figure(image(file, height: height), caption: caption, placement: placement) #name]
}

#let topic = "Particle swarms for integer, mixed-integer and minimax problems"
#let answer = if is-quick { "A quick run, with no verdict" } else if total.cells == 0 { "No result could be compared" } else {
  let (cells, ours, by-letter) = (total.cells, total.cells_reproduced, total.cells_reproduced_printed).map(str)
  ours + " of " + cells + " results reproduce once the methods are reconstructed; " + by-letter + " do by the letter of the text"
}

#let colophon = data.colophon
#set document(title: "[Re] " + topic + ": " + answer, author: if colophon == none { () } else { colophon.authors }, date: none)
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
// Numbers, Roman ones too, are left to the papers' own tables and figures.
#let letters = "ABCDEFGHJKLMNOPQRSTUWYZ"
#set figure(numbering: n => letters.at(calc.rem(n - 1, letters.len())) * calc.ceil(n / letters.len()))
#set place(clearance: 1em)
#show heading: set text(accent, 12pt)
#show heading: set block(above: 1.3em, below: 0.7em)
#show figure.caption: caption => block(width: 100%, align(left, text(8.5pt, caption)))
#show figure.where(kind: table): set figure.caption(position: top)
#show figure.caption.where(kind: table): block.with(sticky: true)
#show figure.where(kind: table): set block(spacing: 1.1em)
#show regex("\"[^\"]+\""): quoted => "“" + quoted.text.trim("\"") + "”"
#show regex("(^|[ (])-\d"): number => number.text.replace("-", "−")
#show regex("\w'"): mark => mark.text.replace("'", "’")

#text(accent, 9pt, tracking: 0.06em, upper[Replication / Optimisation])
#block(above: 1em, below: 1.3em, {
  set par(justify: false)
  text(18pt, weight: "bold")[\[Re\] #topic]
  v(0.3em)
  text(12pt, answer.replace("; ", ";\n"))
})
#if colophon != none [
  #let (platform, commands) = (colophon.platform, colophon.commands)
  #if colophon.authors != () { text(11pt, colophon.authors.join(", ", last: " and ")) }

  Version #colophon.version#if colophon.date != "" [, #colophon.date].
  #if colophon.doi != "" [#link("https://doi.org/" + colophon.doi, "doi:" + colophon.doi).]
  #if colophon.code != "" [The code is at #link(colophon.code).]
  Made with seed #data.seed by #commands.map(raw).join([ and then ]), on #platform.system (#platform.processor) with
  Python #platform.python, NumPy #platform.numpy, SciPy #platform.scipy and Numba #platform.numba.
]
Models wrote the intswarm package, which generated this article, and transcribed the published numbers. The article is
not peer reviewed, and the papers' authors have not been contacted.

#block(fill: luma(245), inset: 10pt, width: 100%, above: 1.2em)[
  *Abstract.* We implemented #counted(papers.len(), "paper") on particle swarms from the text, reran the experiments, and
  asked of each published result whether our implementation could have printed it.
  #if is-quick [#data.notice] else [
    #if total.cells > 0 [
      A result is one algorithm on one problem. In the literal implementation, which follows the text and our first guesses where it is silent,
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
function that takes. #with-formulas(data.notation) Each paper's section has a table of its problems. #data.optima

We had none of the authors' code. We wrote the algorithms, baselines and test problems from the papers' descriptions, and
put three questions to each paper. Can its tables be reproduced? What has to be added to its text, or changed in it, for
that? And which of its conclusions stand? @method says how we decide, @results gives the answers side by side, a
section for each paper follows, and @discussion draws them together. One workflow runs the trials, and writes every
result, figure and verdict of this article. A verdict in words is tied to a check, and a run that fails the
check does not print it. The package's report has the full tables, and the evidence for each claim. Our
tables and figures have letters, so one with a number is the original paper's. Where we discuss one paper, the
number of a section is that paper's too.

= Method <method>

*Two readings.* No paper says enough to rerun it. Each open point is an option, on which the text either is silent
or states a value. The reading _by the letter_, or literal implementation, keeps all that the text states, and fills a silence as a careful reader would,
from the authors' other papers, the cited source or the custom of the field. It repairs a misprint only where the problem
would be infeasible or undefined. The _reconstructed_ reading changes an option only on evidence: arithmetic on the
paper's table, an outside source, or a gain in fit beyond the noise. Options hold for a whole paper, never for one result.
Only a problem's definition and stopping target may differ by problem, and these are marked as inferred. Results are for
the reconstructed reading unless we say otherwise.

*The rule.* A published number is one draw from a random experiment, so a percentage tolerance says nothing about it.
Where a paper has $n$ runs of an algorithm on a problem, we run $5 n$ and at least 300, unless its section gives another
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

*Claims.* A _main_ claim is a testable statement of a paper's abstract or conclusions. #data.claims_key

A case is false if our runs show the opposite, or if they show no advantage and rule out half of the published one. Tests are
at the 5% level, with Holm's correction over the paper. A claim that one algorithm is the best on one problem fails if it is
false for any rival. Claims are tested on all our runs, while the figures show the first $n$, so a mean can differ between the
two.

*Misses and errata.* A single number _misses_ if its p-value is below 1%. It is explained if an experiment mends it that
changes one thing for the whole paper, or for an algorithm on every problem, and mends at least three more numbers than it
breaks. Such an experiment never enters the score. An
erratum is listed only if a computation supports it. It is marked as proven by arithmetic on what the paper prints, or as
inferred from what fits the tables. We leave out slips that change nothing.

= Overall results <results>

@findings gives each paper's score and typical factor beside their controls. Where the two come close, the
published table fits the wrong algorithm as well as the right one.
#if not-studied != () [
  The studies were not run with the present settings, seed and files for #not-studied.join("; "). There we do not say on
  which options an outcome depends. The workflow's target `studies` makes them.
]
#if studied-earlier != () [
  An earlier version of the code made the sensitivity study of #studied-earlier.join("; "), from the present settings and
  seed. The workflow's target `studies` makes it again.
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
#let erratum(found) = [
  #emph(found.where + if found.basis == "" { "." } else { " (" + lower(found.basis) + ")." }); #typeset(found.finding + " " + found.evidence)
  #if found.origin != "paper" [The fault may be in our copy.]
]

#let problems-table(paper, name) = {
  let at-most(width, words) = context box(width: calc.min(width, measure(words).width + 1pt), words)
  let columns = (
    ([Problem], auto, left, row => row.name),
    ([Objective], 1fr, left, row => if row.same_as == "" { with-formulas(row.objective) } else { row.same_as }),
    ([Variables], auto, left, row => row.variables),
    ([Box], auto, left, row => at-most(4.3cm, row.box)),
    ([Constraints], auto, right, row => row.constraints),
    ([Optimum], auto, right, row => if row.constraints == "" { row.optimum } else { row.optimum.replace(" (", "\n(") }),
  )
  if paper.problems.all(row => row.constraints == "") { let _ = columns.remove(4) }
  let nth(k) = columns.map(column => column.at(k))
  ruled(nth(1), nth(2), nth(0), paper.problems.map(row => nth(3).map(cell => cell(row))), [The problems of #paper.short.], name)
}
#let claims-table(paper, name) = {
  let rows = paper.claims.map(claim => (
    [*#claim.words* #emph(claim.substitutions)],
    outcome(claim.table_word),
    [#strong(outcome(claim.word))#if claim.remark != "" [, #claim.remark]],
    claim.counts.replace(", ", "\n"),
    claim.reversed_by,
  ))
  ruled(
    (1fr, 1.3cm, 2cm, 1.9cm, 1fr), left, ([Claim], [Its table], [Our runs], [Cases], [Reversed by]),
    rows.intersperse(table.hline(stroke: 0.2pt + luma(180))),
    [The main claims of #paper.short. Italics say how our test differs from the paper's, and † marks a choice that fits
    the published tables worse. #paper.claims_caveat], name, has-paragraphs: true,
  )
}
#let tally(counts) = {
  let verbs = (holds: ("holds", "hold"), mixed: ("is mixed", "are mixed"), fails: ("fails", "fail"),
    inconclusive: ("is inconclusive", "are inconclusive"), untestable: ("is untestable", "are untestable"))
  verbs.pairs().filter(((key, _)) => key in counts)
    .map(((key, verb)) => [#counts.at(key) #verb.at(int(counts.at(key) > 1))]).join(", ", last: " and ")
}

#for paper in papers [
  #let named(what) = label(paper.key + "-" + what)
  #heading(paper.short)

  *The paper* #cited(paper.reference)*.* #paper.summary
  #if paper.problems != () [#ref(named("problems")) has the problems.]

  #for (k, passage) in paper.methods.enumerate() {
    if k == 0 [*Its algorithms.* ] else { parbreak() }
    with-formulas(passage.text)
    passage.equations.map(equation).join()
  }

  #if paper.problems != () { problems-table(paper, named("problems")) }

  *Our verdict.* #paper.verdict.join(parbreak())

  #paper.closeness
  #if paper.signs.last() > 0 [Counted apart, #paper.signs.first() of its #paper.signs.last() signs of significance tests agree.]
  #for (k, _) in paper.figures.enumerate() [#ref(named(str(k))) sets its numbers beside ours.]
  #if paper.claims != () [#ref(named("claims")) has its main claims.]
  #if paper.lesser_claims.len() > 0 [Of its lesser claims, #tally(paper.lesser_claims).]

  #for (k, main) in paper.figures.enumerate() { picture(main.file, 8.6cm, named(str(k)))[#paper.short. #main.caption] }

  #if paper.notes != () or paper.sources != () [
    *How we read it.* #paper.notes.map(prose).join(" ")
    #if paper.sources != () [We also consulted #cited(..paper.sources).]
  ]

  #details("Where we had to contradict the text", paper.stated)
  #details("Where we filled a silence", paper.silent)
  #if paper.claims != () { claims-table(paper, named("claims")) }
  #details("Errata that matter", paper.errata.map(erratum))
  #details("An explaining experiment", paper.experiments)
]

#place.flush()
= Discussion <discussion>

#let lessons = data.discussion.at("lessons", default: ())
#if lessons != () [*What the replications teach together.* #lessons.join(parbreak())]

#let choices = papers.map(paper => paper.choices.enumerate().map(((k, row)) => (
  if k == 0 { table.cell(rowspan: paper.choices.len(), paper.short) } else { () }, row.map(typeset),
))).flatten()
#if choices != () [
  *Which unstated choices mattered most.* We changed one choice at a time, reran each paper that has numbers to compare, and counted the published
  numbers that still agree (@choices). The loss depends on which alternatives we thought of, and our own choices were made
  with the tables in view. #data.discussion.at("choices", default: ()).join(" ")

  #ruled(
    (3.2cm, 1fr) + (auto,) * 4, (left, left) + (right,) * 4,
    ([Paper], [The open point], [Numbers], [Agree under\ our choice], [Under the\ worst other], [Claims that\ change]),
    choices, [Of the points on which a text is silent, those whose alternatives lose the most numbers and worsen the fit beyond
    the noise, up to three for each paper. The study has fewer trials than the main run.], <choices>,
  )
]

#block(breakable: false)[
  *What a paper in this field must state to be repeatable.* Code and raw trials would settle all of this at once. Short of
  them, a paper needs to give:

  + every problem in full, with its box and optimum, or the instance itself if it was generated;
  + the update as it was programmed, with how often each random number is drawn and how each parameter changes in time;
  + the swarm's size and start, and what happens at the edge of the box and at the speed limit;
  + when positions are rounded, and which way a half goes;
  + when a run stops, what counts as a success, and which evaluations are counted;
  + which runs enter each mean, and what each measure of spread is;
  + the same for every baseline, or its program and version.
]

#let asked = papers.filter(paper => paper.questions != ())
#if asked != () [
  #block(sticky: true)[*Questions that only the authors can answer.*]
  #list(..asked.map(paper => [_#paper.short._ #paper.questions.map(with-formulas).join(" ")]))
]

= Limits

- The reconstructed reading was fitted to the numbers that it is judged on. A good score shows that such a reading exists,
  and not that the authors used it. Likewise, an explaining experiment shows only that a change is enough. Agreement is
  weaker evidence where a target was inferred from the table, and a blind replication would probably score lower.
- A miss need not be the paper's fault. It may come from our code, from a choice that we did not think of, or from our
  copy: we had only text extracted from the papers, and the transcribed numbers are model-labelled.
- To agree is not to be equal. One rare failure in our sample makes an interval wide, and a failure too rare to appear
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
