#import "/intswarm/generated.typ": *
#let (totals: f, studies, ..) = data.facts.overall

= Overview of the results <overview>

#study-notices

#if f != none [
  #checked(f.three_replicate)[Three papers replicate fully or largely after reconstruction] (@scores and @means). For Laskari et
  al., Parsopoulos and Vrahatis, and Omran et al. together, #f.three_reproduced of #f.three_results results reproduce, against
  #f.three_literal in the literal implementation. #checked(f.control_separates_three)[In each of these papers, the correct
  algorithm matches more than twice as often as the negative control.]
  #checked(data.facts.sun2019.does_not_replicate and data.facts.sun2019.no_closer_than_control)[For Sun and Gao, most results do
  not reproduce, and the published means are no closer to the correct algorithm than to the other algorithms.]

  #if studies != none [
    #checked(studies.held_out_is_close)[Selecting among variants explains little of this agreement.] In the held-out study,
    #studies.held_out of the #f.results results of all papers reproduce, against #f.reproduced with the details chosen on all
    problems. Both counts include the problems with inferred stopping targets. #checked(studies.none_fits_better)[None of the
    #studies.variants variants that change a single detail fits the tables clearly better than our reconstruction.]
  ]

  #checked(f.most_claims_stand)[Most main claims stand at least in part.] We could test #f.main_claims main claims on the papers'
  own problems. A statement that can be measured in two ways counts as two claims. In all, #f.holds claims hold, #f.mixed are
  mixed and #f.fails fail (@claims). #checked(f.failures_are_reversible)[The failed claims come from Omran et al. and from
  Sun and Gao, and each of them holds under at least one other way of running or analysing the experiment.]
] else [
  @scores and @means compare the published and the replicated results.
]

#scores-table[
  How many published results reproduce, and how close the means are. The negative control is an average over the paper's other
  algorithms, so its count can be fractional. "Held out" is the cross-validated count (@overfitting). A median ratio of 1.04
  means that a published and a replicated mean typically differ by 4%.
] <scores>

#figure(plot("means"), caption: data.means_caption, placement: auto) <means>
