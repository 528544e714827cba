citation:
  short: Sun and Gao (2019)
  title: >-
    An Efficient Modified Particle Swarm Optimization Algorithm for Solving Mixed-Integer Nonlinear Programming Problems
  authors: [Y. Sun, Y. Gao]
  year: 2019
  venue: International Journal of Computational Intelligence Systems 12(2), 530-543
  doi: 10.2991/ijcis.d.190402.001
summary: >-
  Proposes EMPSO, which draws discrete variables from a roulette wheel (DS) and lets a particle's best be infeasible
  (IDeb). On 14 constrained problems it is compared with swarms that round instead (INT) and always prefer a feasible
  point (Deb).
notes:
  - >-
    No reading reproduces Table 2, whose counts need different swarm sizes on different problems. In the reconstructed
    reading, EMPSO alone starts from a swarm that was redrawn until it was feasible, and the redraws are not counted. Its
    lead over the others there is not that of its two strategies alone, and the tables do not identify this option. The
    claims test its speed with and without the redraws.

runs: 50
study_runs: 100
settings:
  inertia: 0.9
  final_inertia: 0.5
  cognitive: 1.7
  social: 1.7
  discrete_social: 1.5
  discrete_cognitive: 1.2
  tolerance: 0.5
  final_tolerance: 0
  max_redraws: 1000000 # a feasible swarm on P7, the hardest to find, takes about a fifth of this
  accuracy: {$success: {relative: 1e-6, absolute: 0.001}}
  relative_accuracy: {$success: {relative: 0.001}}
  trace_rows: 1024
quick: {generations: 100, max_redraws: 20000}

# Every target is inferred from Table 2, and the two goals follow from it and the printed optimum. See the options.
problems:
  P1: {function: mixed.p1, target: {$stop: {inferred_target: 2.0001}}}
  P2: {function: mixed.p2, target: {$stop: {inferred_target: 2.1245}}}
  P3: {function: mixed.p3, target: {$stop: {inferred_target: 1.076553}}}
  P4: {function: mixed.p4, target: {$stop: {inferred_target: 7.6672}}}
  P5: {function: mixed.p5, target: {$stop: {inferred_target: 4.5797}}}
  P6: {function: mixed.p6, target: {$stop: {inferred_target: -32217.426}}, goal: {$success: {absolute: -32217.399}}}
  P7: {function: mixed.p7, target: {$stop: {inferred_target: -4242.0037}}, goal: {$success: {absolute: -4242.0037}}}
  P8: {function: mixed.p8, target: {$stop: {inferred_target: 1e-6}}}
  P9: {function: mixed.p9, target: {$stop: {inferred_target: -75.134}}}
  P10: {function: mixed.p10, target: {$stop: {inferred_target: -42.632}}}
  P11: {function: mixed.p11, target: {$stop: {inferred_target: -68}}}
  P12: {function: mixed.p12, target: {$stop: {inferred_target: 8}}}
  P13: {function: mixed.p13, target: {$stop: {inferred_target: 14}}}
  P14: {function: mixed.p14, target: {$stop: {inferred_target: -0.974565}}}

algorithms:
  EMPSO: {method: empso, discrete_move: ds, update_rule: ideb, feasible_start: $empso_start}
  DS-Deb-PSO: {method: empso, discrete_move: ds, update_rule: deb, feasible_start: $baseline_start}
  INT-Deb-PSO: {method: empso, discrete_move: int, update_rule: deb, feasible_start: $baseline_start}
colours: {EMPSO: blue, DS-Deb-PSO: orange, INT-Deb-PSO: green}

options:
  stop:
    about: Where a run stops, which the paper does not say
    printed: at_success
    reconstructed: inferred_target
    why: >-
      The values of Table 2 crowd just under a round number for each problem, such as 2.0001 on P1, far inside the 0.1%
      of a success. These targets are inferred from the table; on P10 to P14 they are the printed optima.
  success:
    about: What a success is. Relative is within 0.1% of the optimum, or within 1e-6 where that is 0
    printed: relative
    reconstructed: absolute
    why: >-
      The worst values of DS-Deb-PSO on P6 and P7 are far inside 0.1%, yet its success rates are 0.8 and 0.62. Absolute
      is within 0.001 of the optimum, except that P6 starts from its printed optimum of -32217.4, and that P7 takes its
      target, which is slightly looser.
  std:
    about: What the column "Std" holds
    printed: sd
    reconstructed: variance
    why: >-
      On P12, INT-Deb-PSO has 49 runs at 8 and one at 14. Their variance is the printed 0.72, and their standard
      deviation is 0.85. Nearly every other cell that can be checked is a variance too.
  empso_start:
    about: Which particles of EMPSO are redrawn until they are feasible. The count of evaluations leaves redraws out
    printed: first
    reconstructed: all
    alternatives: [none]
    why: >-
      Section 2.2 asks for one feasible particle. But EMPSO solves P12, where 16 of 1024 points are feasible, in 119
      evaluations, against 440 for DS-Deb-PSO, which makes the same move. A swarm that starts feasible gives such a
      lead, and one feasible particle does not. The evidence is weak: on P11 to P13 that lead is then too great.
  baseline_start:
    about: Which particles of the other two swarms are redrawn until they are feasible
    printed: first
    reconstructed: none
    alternatives: [all]
    why: Table 2 has infeasible results for INT-Deb-PSO, which a run that starts with a feasible best cannot return.
  walls:
    about: What happens at the edge of the box. With none, the distance outside is added to the violation
    printed: clip
    reconstructed: none
    alternatives: [clip_and_stop, bounce]
    why: >-
      The optimum of P6 is a corner of the box, which a clipped swarm hits exactly. No published value on P6 does.
      Discrete variables stay within their values under every choice.
  size:
    about: The swarm size, which is not given. EMPSO's 60 evaluations on P10 allow at most 60
    printed: 60
    alternatives: [20, 30, 100]
    ours: true
  generations:
    about: The last generation. Some published counts exceed what 1000 generations of 60 particles can use
    printed: 1000
    alternatives: [200, 3000]
  agreement:
    about: In DS, the weight of a value that both bests hold; c3 c4, c3 or c4
    printed: product
    alternatives: [social, cognitive]
  overflow:
    about: In DS, what happens to the two intervals of a binary variable when they sum to 1.35
    printed: rescale
    alternatives: [cut]
  multiples:
    about: In IDeb, whether the two ratios are turned over when the new point has the better value
    printed: unchanged
    alternatives: [inverted]
  rounding:
    about: How INT rounds. On P9 it moves on the index of the value
    printed: half_up
    alternatives: [at_evaluation, toward_zero]
  initial_velocity: {about: The first velocities, printed: range, alternatives: [box, zero]}
  velocity_limit:
    about: The greatest speed, in widths of the box. The paper names none
    printed: .inf
    alternatives: [1.0, 0.2]
  random_factors: {about: How often r1 and r2 are drawn, printed: per_component, alternatives: [per_particle]}
  updating: {about: When the bests are updated, printed: deferred, alternatives: [immediate]}
  ties: {about: Whether an equal value replaces a best, printed: keep, alternatives: [replace]}

statistics:
  total_variables: {kind: setting}
  integer_variables: {kind: setting}
  inequality_constraints: {kind: setting}
  equality_constraints: {kind: setting}
  best: {kind: best}
  worst: {kind: worst}
  median: {kind: median}
  mean: {kind: mean}
  std: {kind: $std}
  success_rate: {kind: success_rate}
  time: {kind: not_comparable, reason: Seconds of MATLAB on another machine.}
  avg_fun_eval: {kind: mean, of: counted, over: successful}

causes:
  - problem: [P5, P6]
    algorithm: [EMPSO, DS-Deb-PSO]
    statistic: [avg_fun_eval]
    cause: &larger_budget >-
      The published count is more than 1000 generations of 60 particles can use, while P10 allows no larger swarm. The
      swarm or the last generation must have changed between problems, which no reading here may do.
  - {problem: [P5], statistic: [avg_fun_eval], cause: *larger_budget}
  - problem: [P5]
    cause: The published counts on P5 show longer runs or larger swarms than any one setting for the whole paper gives.
  - problem: [P4]
    cause: >-
      The paper does not say how it meets the equalities. We solve them for x, which leaves eight points, and the first
      swarm holds the best of them. The paper's baselines fail at times and return values that no feasible point has.
  - problem: [P9]
    algorithm: [INT-Deb-PSO]
    cause: >-
      The published median and worst are positive, which no point in the box is. The paper does not say how INT treats
      unevenly spaced values; ours moves on their index.
  - problem: [P3, P7, P11, P14]
    algorithm: [INT-Deb-PSO]
    statistic: [best, worst, mean, std]
    cause: The published runs include infeasible or impossible values. We report feasible points only.
  - problem: [P2]
    algorithm: [DS-Deb-PSO, INT-Deb-PSO]
    statistic: [best]
    cause: The published best lies below the optimum, so it is infeasible. We report feasible points only.
  - reading: [printed]
    statistic: [std]
    cause: The column holds variances, and its runs went on far beyond the 0.1% at which these stop.
  - reading: [printed]
    cause: >-
      These runs are clipped to the box and stop within 0.1% of the optimum. The paper's values show tighter targets,
      and no clipping.
  - problem: [P11, P12, P13]
    algorithm: [EMPSO]
    statistic: [avg_fun_eval]
    cause: A first swarm that is all feasible covers much of these small feasible sets, and finds the optimum too soon.
  - problem: [P2, P12]
    algorithm: [DS-Deb-PSO, INT-Deb-PSO]
    statistic: [worst, mean, std, success_rate]
    cause: More of our runs than of the paper's settle on a worse choice of integers. Why is not known.
  - statistic: [avg_fun_eval]
    cause: >-
      Not known for this cell. A count depends on the swarm size and on the last generation, which sets how fast the
      inertia falls, and the counts on P5, P6 and P10 show that at least one of them changed between problems.

tables:
  table1:
    label: Table 1
    caption: >-
      Features of the problems, ours taken from their definitions. P4 is searched on its three integers, and its two
      equalities give the other variables.
  table2:
    label: Table 2
    caption: >-
      Final values over 50 runs, and the mean evaluations of the successful ones. Uncounted is their mean number of
      redraws for a feasible start, which are evaluations too. A run of ours that finds no feasible point is a failure
      and has no value. Std is a standard deviation as printed, and a variance as reconstructed. Our times have a table
      of their own.
  times:
    label: Times
    caption: >-
      The mean time of a successful run. Ours includes the redraws for a feasible start, and no compilation. The paper's
      is that of MATLAB on another machine.
    timed: true
  npi:
    label: NPI terms
    caption: >-
      The five terms of the new performance index, averaged over the problems, with 0/0 taken as 1 and as 0. The last
      column is the weight on time at which an algorithm changes places with EMPSO.
    timed: true
figures:
  fig1_flow: {label: Fig. 1, caption: "The flow of EMPSO, drawn from the steps of sections 2.2 to 2.5."}
  fig2_success: {label: Fig. 2, caption: Success rates in 50 runs. The two readings define a success differently.}
  fig3_p1:
    label: Fig. 3
    caption: &convergence >-
      The best feasible value so far, over the whole run (left) and its first generations (right, with the optimum as a
      grey line). Lines are medians of 50 runs, and bands hold the middle 80%. A run that has stopped keeps its value,
      and a line or band begins once enough runs have a feasible point. Logarithmic axes are linear near 0.
  fig4_p2: {label: Fig. 4, caption: *convergence}
  fig5_p3: {label: Fig. 5, caption: *convergence}
  fig6_p4: {label: Fig. 6, caption: *convergence}
  fig7_p5: {label: Fig. 7, caption: *convergence}
  fig8_p6: {label: Fig. 8, caption: *convergence}
  fig9_p7: {label: Fig. 9, caption: *convergence}
  fig10_p8: {label: Fig. 10, caption: *convergence}
  fig11_p9: {label: Fig. 11, caption: *convergence}
  fig12_p10: {label: Fig. 12, caption: *convergence}
  fig13_p11: {label: Fig. 13, caption: *convergence}
  fig14_p12: {label: Fig. 14, caption: *convergence}
  fig15_p13: {label: Fig. 15, caption: *convergence}
  fig16_p14: {label: Fig. 16, caption: *convergence}
  fig17_npi_success:
    label: Fig. 17
    caption: &npi >-
      The new performance index as one term's weight grows and the other four share the rest, with 0/0 taken as 1. The
      published panel is computed from Table 2, whose mean and Std cover all runs; ours cover the successful runs, as
      section 3.4 asks. Distances are rounded to six decimals. The time term compares implementations.
    timed: true
  fig18_npi_time: {label: Fig. 18, caption: *npi, timed: true}
  fig19_npi_evaluations: {label: Fig. 19, caption: *npi, timed: true}
  fig20_npi_distance: {label: Fig. 20, caption: *npi, timed: true}
  fig21_npi_spread: {label: Fig. 21, caption: *npi, timed: true}
  intervals:
    label: Intervals
    caption: >-
      Each published value against the 99% interval that our trials predict for it (grey band). Filled marks are
      inconsistent; grey marks agree without testing anything.
