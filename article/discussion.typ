#import "/intswarm/generated.typ": *
#let (totals: f, studies, ..) = data.facts.overall

= Discussion <discussion>

#if f != none [
  #let (laskari2002: laskari, parsopoulos2005: parsopoulos, omran2007: omran, sun2019: sun, ..) = data.facts

  == What the replications show

  #checked(f.three_replicate)[Whether a table can be reproduced often depends on a few implementation details.] None of the
  three papers that replicate needed changes to more than #f.most_changes options of our code. One of these options, however,
  sets six stopping targets, and three define the branch and bound. Their numbers are credible, but
  their descriptions are incomplete. For two of them, the tables fit better if we change a printed update equation. The low
  literal count is partly our own doing. For example, #laskari.problems of its mismatches come from a branch and bound that
  we had to choose ourselves.

  #if studies != none [
    The details that matter are easy to overlook (@choices). Parsopoulos and Vrahatis, and Sun and Gao, do not give the
    objective value at which a run stops. #checked(studies.stopping_matters_most)[In both papers, no other detail that we
    varied affects as many published values.] Drawing the random factors for each particle instead of each coordinate looks
    like a matter of notation. Yet it changes the outcome of #studies.claims_changed_by_factors claims of Laskari et al.
    #checked(studies.updating_matters_once)[Other details matter less. Updating the global best after every particle, instead
    of once per iteration, clearly changes the fit only for Laskari et al.]
  ]

  A ranking of algorithms can also rest on one detail. #checked(laskari.textbook_is_better and omran.rounding_decides and
  sun.ahead_only_by_p7)[The winner depends on the baseline's implementation for Laskari et al., on a rounding rule for Omran
  et al., and on the success criterion for Sun and Gao.] In addition, many of the test problems hardly separate the
  algorithms, as the many perfect results of Omran et al. show. Researchers who compare a new algorithm with these papers
  should rerun the baselines under their own conditions, rather than copy the published numbers. For Parsopoulos and Vrahatis
  in particular, the published minimax counts seem to refer to targets looser than the stated accuracy.
]

== A reporting checklist

Code and raw results would settle almost every question in this article. Where they are not published, a paper should state:

+ every test problem in full, with its bounds and optimum, or the instance itself if it was generated;
+ the update equations as programmed, including how often each random number is drawn and how each parameter changes over time;
+ the swarm size, the initialisation, the boundary handling and any velocity limit;
+ when positions are rounded, and in which direction exact halves go;
+ when a run stops, what counts as a success, and which evaluations are counted;
+ which runs enter each mean, what each measure of spread is, and which statistical test was used;
+ the same details for every baseline, or the name and version of its software.

== Limitations

- We fitted each reconstruction to the tables that it is tested on. Agreement shows that such an implementation exists, and
  not that the authors used it. The held-out study reduces this concern but does not remove it, especially where we inferred
  a stopping target.
- A mismatch need not be the paper's fault. It may come from our code or from a choice that we did not consider. It may also
  come from our copies: we had only text extracted from the papers, without figures, and a language model transcribed the
  published numbers.
- Statistical consistency is not equality. One rare failure among our runs widens a prediction interval, and a failure too
  rare to appear leaves the interval too narrow.
- The wording of each claim and the thresholds of its test are our choices. We varied details one at a time, and not at all for
  Matsui et al. A conclusion that survives each change may still depend on two changes together.
- Our results say nothing about these algorithms on other problems, or against later methods.

== Questions for the authors

Only the original authors can settle the following points.

#questions

#heading(numbering: none)[Code and data availability]

The intswarm package @intswarm contains all code and the source of this article, under the MIT licence. It also contains the
numbers transcribed from the papers' tables, which that licence does not cover.
#if data.colophon != none and data.colophon.doi == "" and data.colophon.code == "" [The package does not yet have a public
address or a DOI.] It is a Snakemake workflow @molder2021 built on NumPy @harris2020, SciPy @virtanen2020 and Numba @lam2015.
The workflow regenerates the raw results of every run, and its target `archive` packs them for deposit. The package's report
has further figures, the secondary claims, and a comparison of all algorithms under one budget. #how-it-was-made

Every result in this article is inserted by the workflow, apart from the test's error rates and the times per evaluation, which
benchmarks in the package measure. The
main qualitative statements are tied to automatic checks. If a run does not confirm such a statement, the article prints it
struck through.
