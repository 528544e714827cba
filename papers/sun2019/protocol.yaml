citation:
  short: Sun and Gao (2019)
  title: >-
    An Efficient Modified Particle Swarm Optimization Algorithm for Solving Mixed-Integer Nonlinear Programming Problems
  authors: [Y. Sun, Y. Gao]
  year: 2019
  venue: International Journal of Computational Intelligence Systems 12(2), 530-543
  doi: 10.2991/ijcis.d.190402.001
summary: >-
  The paper proposes EMPSO, a particle swarm for constrained mixed-integer problems. EMPSO draws discrete variables from
  a roulette wheel (DS) and allows infeasible personal bests (IDeb). It is compared on 14 problems with two baselines
  that always prefer feasible points (Deb's rule): DS-Deb-PSO, and INT-Deb-PSO, which rounds its discrete variables.
notes:
  - >-
    We give all three algorithms the feasible start of section 2.2: the first particle is redrawn until it is feasible.
    The published evaluation counts seem to exclude these redraws, so our counts exclude them too.
  - >-
    As printed in our copy, P3, P6 and P13 do not have their stated optima, so both implementations correct them. Deep
    et al. (2009) confirm the corrections to P3 and P13. Problem RC13 of Kumar et al. (2020) confirms our corrected
    coefficient in P6, 0.0006262. RC13 does not confirm the rest of P6: in public ports of its code, one product differs
    in each of the three constraints.
  - >-
    No claim is tested on P4 alone, although P4 counts in averages over all problems. Our reconstruction solves the
    equality constraints of P4 exactly, whereas the published values show that the authors' baselines met them only
    approximately.
  - >-
    The discrete variable of P9 has unevenly spaced values. Our INT-Deb-PSO searches over the index of the value, which
    is the most favourable choice for that baseline and may differ from the authors' choice.
sources:
  - short: Deep et al. (2009)
    title: A real coded genetic algorithm for solving integer and mixed integer optimization problems
    authors: [K. Deep, K. P. Singh, M. L. Kansal, C. Mohan]
    year: 2009
    venue: Applied Mathematics and Computation 212(2), 505-518
    doi: 10.1016/j.amc.2009.02.044
  - short: Kumar et al. (2020)
    title: A test-suite of non-convex constrained optimization problems from the real-world and some baseline results
    authors: [A. Kumar, G. Wu, M. Z. Ali, R. Mallipeddi, P. N. Suganthan, S. Das]
    year: 2020
    venue: Swarm and Evolutionary Computation 56, 100693
    doi: 10.1016/j.swevo.2020.100693
  - short: Bussieck et al. (2003)
    title: "MINLPLib: a collection of test models for mixed-integer nonlinear programming"
    authors: [M. R. Bussieck, A. S. Drud, A. Meeraus]
    year: 2003
    venue: INFORMS Journal on Computing 15(1), 114-119
    doi: 10.1287/ijoc.15.1.114.15159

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
  max_redraws: 1000000 # a wholly feasible swarm on P7, the hardest case, needs about a fifth of this limit
  accuracy: {$success: {relative: 1e-6, absolute: 0.001}}
  relative_accuracy: {$success: {relative: 0.001}}
  trace_rows: 1024
quick: {generations: 100, max_redraws: 20000}

# A run stops at its `target`, which we infer from Table 2 (option `stop`). On P6 and P7, `goal` is the threshold for a
# success (option `success`).
problems:
  P1: {function: mixed.p1, target: {$stop: {inferred_target: 2.0001}}}
  P2: {function: mixed.p2, target: {$stop: {inferred_target: 2.1245}}}
  P3: {function: mixed.p3, target: {$stop: {inferred_target: 1.076553}}}
  P4:
    function: {$p4: {as_printed: mixed.p4_printed, solved: mixed.p4}} # MINLPLib's ex1221
    target: {$stop: {inferred_target: 7.6672}}
    max_redraws: 10000 # random draws almost never meet the printed equality constraints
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
unidentified: [P4]

algorithms:
  EMPSO: {method: empso, discrete_move: ds, update_rule: ideb, feasible_start: {$empso_start: &starts {none: none, first: first, all: all}}}
  DS-Deb-PSO: &baseline
    method: empso
    discrete_move: ds
    update_rule: deb
    feasible_start: {$baseline_start: {<<: *starts, unchecked: none}}
    reports_infeasible: {$baseline_start: {unchecked: true}}
  INT-Deb-PSO: {<<: *baseline, discrete_move: int}
colours: {EMPSO: blue, DS-Deb-PSO: orange, INT-Deb-PSO: green}

options:
  stop:
    about: Stopping rule
    text: silent
    printed: at_success
    reconstructed: inferred_target
    inferred_for: [P1, P2, P3, P4, P5, P6, P7, P8, P9]
    why: >-
      We stop a run at a target value, which can be stricter than the threshold for a success. The final values in Table
      2 cluster just below a round number, such as 2.0001 on P1, that is much closer to the optimum than 0.1%. We infer
      the targets of P1 to P9 from these clusters. On P10 to P14, the target is the published optimum.
    in_words: {at_success: stopping at the first success}
  success:
    about: Success rule
    text: stated
    printed: relative # within 0.1% of the optimum, or within 1e-6 where the optimum is 0
    reconstructed: absolute
    why: >-
      To compare with Table 2, we count a run as a success if it ends within 0.001 of the optimum, although the paper
      states 0.1%. DS-Deb-PSO's worst published values on P6 and P7 are well within 0.1%, yet its success rates there are
      only 0.8 and 0.62. On P6 we measure from the rounded optimum in the paper, −32217.4. On P7 we use the stopping
      target, which is slightly looser. The claims are judged by the stated rule.
    in_words: {relative: the stated 0.1% success rule}
  std:
    about: Meaning of the column "Std"
    text: stated
    printed: sd
    reconstructed: variance
    why: >-
      We treat "Std" in Table 2 as a variance. For example, INT-Deb-PSO's results on P12 imply 49 runs that end at 8 and
      one at 14. The published 0.72 is the variance of these runs, whose standard deviation is 0.85. Nearly every other
      entry that can be checked is a variance too.
    in_words: {sd: Std taken as a standard deviation}
  p4:
    about: Equality constraints of P4
    text: silent
    printed: as_printed
    reconstructed: solved
    inferred_for: [P4]
    why: >-
      We solve the two equality constraints of P4 for x. The published EMPSO reaches the optimum to six decimals in every
      run, with a mean of 114 evaluations, which is too few to search for x. The literal implementation does search for
      x, with a tolerance of 0.0001 on the equalities. We also add a third inequality from MINLPLib's model of P4. The
      appendix prints only two, so our count matches the three in Table 1 only through this addition.
    in_words: {as_printed: P4 as printed}
  feasible_start:
    about: Particles redrawn until feasible
    text: stated
    printed: first
    alternatives: [none, all]
    in_words:
      none: no feasible start
      all: a fully feasible initial swarm
  empso_start: {about: Feasible start for EMPSO alone, text: stated, printed: shared, unstudied: [none, first, all]}
  baseline_start:
    about: Feasible start for the baselines alone
    text: stated
    printed: shared
    unstudied: [none, first, all, unchecked] # unchecked: like none, but even an infeasible best point is reported
    in_words: {unchecked: no feasible start for the two baselines}
  first_leader:
    about: Initial global best
    text: stated
    printed: first_particle # the feasible particle, as in section 2.2
    alternatives: [best_particle]
    in_words: {best_particle: the best particle as initial global best}
  walls:
    about: Boundary handling
    text: silent
    printed: none # the distance outside the search bounds is added to the constraint violation
    alternatives: [clip, clip_and_stop, bounce]
    in_words:
      clip: positions clipped to the bounds
      clip_and_stop: particles stopped at the bounds
      bounce: a random bounce at the bounds
  integer_walls:
    about: Boundary handling of rounded variables
    text: silent
    printed: clip
    alternatives: [violation]
    unstudied: [none]
    in_words: {violation: rounded variables allowed out of bounds}
  size:
    about: Swarm size
    text: silent
    printed: 60 # the largest size that EMPSO's 60 published evaluations on P10 allow
    alternatives: [20, 30, 100]
    ours: true
    in_words:
      20: 20 particles
      30: 30 particles
      100: 100 particles
  generations:
    about: Maximum number of generations
    text: stated
    printed: 1000 # some published evaluation counts need more generations with 60 particles
    alternatives: [200, 3000]
    in_words:
      200: 200 generations
      3000: 3000 generations
  agreement:
    about: DS weight of a value shared by the personal and global best
    text: silent
    printed: product # c3 times c4
    alternatives: [social, cognitive]
    in_words:
      social: DS weight c3 for a shared value
      cognitive: DS weight c4 for a shared value
  overflow:
    about: DS probabilities that sum to more than 1
    text: silent
    printed: rescale # the two probabilities of a binary variable can sum to 1.35
    alternatives: [cut]
    in_words: {cut: DS probabilities cut off at 1}
  multiples:
    about: IDeb ratios when the new point has the better value
    text: silent
    printed: unchanged
    alternatives: [inverted]
    in_words: {inverted: IDeb's two ratios inverted}
  rounding:
    about: Rounding in INT-Deb-PSO
    text: silent
    printed: half_up
    alternatives: [at_evaluation, toward_zero]
    in_words:
      at_evaluation: rounding only for evaluation
      toward_zero: rounding towards zero
  initial_velocity:
    about: Initial velocities
    text: silent
    printed: range # uniform, up to the width of the variable's range in either direction
    alternatives: [box, zero]
    in_words:
      box: halved initial velocities
      zero: zero initial velocities
  velocity_limit:
    about: Velocity limit, as a share of the range
    text: silent
    printed: .inf
    alternatives: [1.0, 0.2]
    in_words:
      1.0: a velocity limit of the full range
      0.2: a velocity limit of 20% of the range
  random_factors:
    about: Sampling of the random factors r1 and r2
    text: silent
    printed: per_component
    alternatives: [per_particle]
    in_words: {per_particle: random factors drawn per particle}
  updating:
    about: Timing of best-position updates
    text: stated
    printed: deferred
    alternatives: [immediate]
    in_words: {immediate: immediate best-position updates}
  ties:
    about: Ties with a best position
    text: stated
    printed: keep
    alternatives: [replace]
    in_words: {replace: ties replacing a best position}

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
  time: {kind: not_comparable, reason: The published times were measured in MATLAB on another machine.}
  avg_fun_eval: {kind: mean, of: counted, over: successful}

names:
  total_variables: Variables
  integer_variables: Integer
  inequality_constraints: Inequalities
  equality_constraints: Equalities
  best: Best
  worst: Worst
  median: Median
  mean: Mean
  std: Std
  success_rate: Success rate
  time: Time
  avg_fun_eval: Avg. fun. eval.

experiments:
  baselines_without_start:
    option: baseline_start
    value: unchecked
    algorithm: [DS-Deb-PSO, INT-Deb-PSO]
    found: >-
      In this experiment, the two baselines have no feasible start, and report their best point under Deb's rule even if
      that point is infeasible. The erratum on INT-Deb-PSO's results for P7 suggested the change, and we tried no other
      candidate of this kind. The change accounts for only some of the mismatches, as the report's table of success
      rates with and without a feasible start shows. The claims are still judged with the same start for all algorithms.

tried:
  - >-
    Other swarm sizes, including 100 particles on P4 to P9 with 60 elsewhere, and 10 particles per variable as in Deep et
    al. (2009).
  - A separate number of generations for each problem.
  - Other boundary handling, velocity limits and initial velocities, and rounded variables that may leave their bounds.
  - Random factors drawn per particle, a constant inertia weight, immediate updates, and variants of DS and IDeb.

causes:
  - problem: [P9]
    algorithm: [INT-Deb-PSO]
    cause: >-
      In the published runs, x may have left its bounds and become negative, so that MATLAB computed complex constraint
      values.
  - statistic: [avg_fun_eval]
    cause: The settings may have differed between problems, although no setting that we tried resolves these mismatches.

benchmark:
  note: >-
    The paper states no swarm size, so the budget assumes 60 particles for 1,000 generations, and some published means
    exceed it. The paper's algorithms redraw one initial particle until it is feasible, and those evaluations were
    counted too. The printed formulas of P3, P6 and P13 do not have their stated optima, so intswarm uses corrected
    formulas. The paper defines a success as a value within 0.1% of the optimum, but its table suggests a stricter rule.
    The choice of rule can change which of its algorithms succeeds most often.

tables:
  table1:
    label: Table 1
    across: statistic
    caption: >-
      Features of the 14 problems. The replicated values are counted from our problem definitions. The reconstructed P4
      has three inequalities only because we add one.
  table2:
    label: Table 2
    across: statistic
    caption: >-
      Final values over 50 runs, and the mean evaluations of the successful runs. Redraws for a feasible start are not
      counted, but the CSV file lists them. A replicated run that finds no feasible point is a failure and has no value.
      Std is a variance in the reconstructed implementation, and a standard deviation in the literal implementation. The
      replicated times are in a separate table.
  starts:
    label: The baselines' start
    caption: >-
      Success rates of the baselines in percent: as published, in all our runs with EMPSO's feasible start, and in as
      many runs without a feasible start. The change is the effect of removing the feasible start, with its 95% interval.
      EMPSO's advantage is the difference in mean success rate over the 14 problems. Our runs use the inferred success
      rule (within 0.001 of the optimum), except in the rows for the paper's stated rule (within 0.1%).
  times:
    label: Times
    caption: >-
      The mean time of a successful run. The replicated times include the redraws for a feasible start, but not
      compilation. The published times were measured in MATLAB on another machine.
    timed: true
  npi:
    label: NPI terms
    caption: >-
      The five terms of the new performance index (NPI), averaged over the problems, with 0/0 taken as 1 and as 0. The
      last column is the weight on time at which an algorithm changes places with EMPSO. The replicated rows use 50 runs,
      the measured seconds and each implementation's own success rule.
    timed: true
figures:
  published_beside_ours:
    label: Published and replicated results
    main: true
    caption: >-
      Mean evaluations of the successful runs, and success rates, on problems P1 to P14 (Table 2). Our P4 may not be the
      problem that the authors ran. A dot is the replicated value from 50 runs of the reconstructed implementation, and
      its bar is the 99% prediction interval for such an experiment. The published value is a diamond if it lies inside
      the interval, and a cross if it does not. Some intervals are narrower than the marks.
  claims_success:
    label: Claims on reliability
    claims: [surest_on_average, surest, empso_spread]
    caption:
      - >-
        Forest plots of EMPSO against its two baselines, from all our runs (by default 300 on each problem). A success
        is judged by the paper's stated rule, within 0.1% of the optimum. Two variances of 0 have the ratio 1.
      - &forest >-
        Each row of a panel is one case of a claim, with its effect in the reconstructed implementation and a 95%
        interval for that case alone. The outcomes are corrected for multiple tests, so a case can be undecided although
        its interval excludes the dashed line. A comparison is also false if we find no advantage and can rule out half
        of the published advantage, unless the published numbers are consistent with our runs. Most of Table 2 does not
        reproduce, so these runs test the algorithms as we understand them, and not the authors' program.
  claims_speed:
    label: Claims on speed and the NPI
    claims: [fastest, empso_curve, npi]
    caption:
      - >-
        Forest plots of EMPSO's speed and new performance index (NPI), from all our runs (by default 300 on each
        problem), or 50 runs for the convergence curves.
      - *forest
  fig1_flow: {label: Fig. 1, caption: "The flow chart of EMPSO, drawn from the steps of sections 2.2 to 2.5."}
  fig2_success:
    label: Fig. 2
    caption: >-
      Success rates in 50 runs on problems P1 to P14, with a panel for each algorithm. The three bars of a problem are
      the published, literal and reconstructed rates. The literal implementation uses the stated rule for a success,
      within 0.1% of the optimum. The reconstructed implementation uses the rule that we infer from Table 2, within
      0.001. On P6, that distance is measured from the rounded optimum in the paper.
  fig3_p1:
    label: Fig. 3
    caption:
      - Convergence on problem P1.
      - &curves >-
        Lines show the distance from the best feasible value so far to the optimum, as the median of 50 runs. Bands show
        the quartiles. A run that has stopped keeps its last value.
      - &both >-
        Both panels have the same axes. A literal run stops within 0.1% of the optimum, and a reconstructed run stops at
        a target that we infer from Table 2.
  fig4_p2: {label: Fig. 4, caption: [Convergence on problem P2., *curves, *both]}
  fig5_p3: {label: Fig. 5, caption: [Convergence on problem P3., *curves, *both]}
  fig6_p4:
    label: Fig. 6
    caption:
      - >-
        Convergence on problem P4 in the literal implementation (left), and the share of runs solved in the
        reconstructed implementation (right). A literal run must first meet two equality constraints, so a line or band
        begins once enough runs are feasible. The reconstructed implementation solves the equalities for x, and its
        initial swarm nearly always contains the optimum.
      - *curves
      - &solved >-
        The share of runs solved comes from all our runs (by default 300), and is plotted against all evaluations up
        to the first success, including the redraws for a feasible start. Table 2 counts whole generations and no redraws.
  fig7_p5: {label: Fig. 7, caption: [Convergence on problem P5., *curves, *both]}
  fig8_p6: {label: Fig. 8, caption: [Convergence on problem P6., *curves, *both]}
  fig9_p7: {label: Fig. 9, caption: [Convergence on problem P7., *curves, *both]}
  fig10_p8:
    label: Fig. 10
    caption:
      - Convergence on problem P8, where the literal and the reconstructed implementation give the same runs.
      - *curves
  fig11_p9: {label: Fig. 11, caption: [Convergence on problem P9., *curves, *both]}
  fig12_p10:
    label: Fig. 12
    caption:
      - >-
        The share of runs that have solved problem P10, against function evaluations. P10 has only 16 points and the
        initial swarm nearly always contains the optimum, so a convergence curve would be flat. The three algorithms
        are initialised alike, so they differ only by chance until the particles move.
      - *solved
  fig13_p11:
    label: Fig. 13
    caption:
      - Convergence on problem P11 (left), and the share of runs solved (right).
      - &same >-
        The literal and the reconstructed implementation give the same curves on this problem.
      - *curves
      - *solved
  fig14_p12:
    label: Fig. 14
    caption: ["Convergence on problem P12 (left), and the share of runs solved (right).", *same, *curves, *solved]
  fig15_p13:
    label: Fig. 15
    caption: ["Convergence on problem P13 (left), and the share of runs solved (right).", *same, *curves, *solved]
  fig16_p14:
    label: Fig. 16
    caption: ["Convergence on problem P14 (left), and the share of runs solved (right).", *same, *curves, *solved]
  convergence_overview:
    label: Convergence on all problems
    caption:
      - >-
        Convergence of the reconstructed implementation on problems P1 to P14, with the same logarithmic axes in every
        panel. A run stops at a target that we infer from Table 2, so most curves level off there. A curve that levels
        off above the others has stalled.
      - *curves
  fig17_npi_success:
    label: Fig. 17
    timed: true
    caption:
      - The new performance index (NPI) on P1 to P14, against the weight on the success rate.
      - &npi >-
        The other four terms share the remaining weight equally, and 0/0 is taken as 1. The left panel is computed from
        the published Table 2, whose means and spreads cover all runs. The other panels use the successful runs among
        50, as in section 3.4, with each implementation's own success rule and distances rounded to six decimals.
        Their time term is measured on the machine that ran the workflow, so it compares our implementations and varies
        from run to run. A close ranking in this single experiment can differ from the outcome of the claim, which uses
        many resampled experiments, the stated success rule and fixed times.
  fig18_npi_time:
    label: Fig. 18
    timed: true
    caption:
      - The new performance index (NPI) on P1 to P14, against the weight on the run time.
      - *npi
  fig19_npi_evaluations:
    label: Fig. 19
    timed: true
    caption:
      - The new performance index (NPI) on P1 to P14, against the weight on the function evaluations.
      - *npi
  fig20_npi_distance:
    label: Fig. 20
    timed: true
    caption:
      - The new performance index (NPI) on P1 to P14, against the weight on the distance from the optimum.
      - *npi
  fig21_npi_spread:
    label: Fig. 21
    timed: true
    caption:
      - The new performance index (NPI) on P1 to P14, against the weight on the spread of the final values.
      - *npi
  npi_overview:
    label: The NPI under all five weightings
    caption: >-
      The new performance index (NPI, higher is better) on P1 to P14, against the weight on each of its five terms. The
      other four terms share the remaining weight equally, and 0/0 is taken as 1. Row (a) is computed from Table 2 as
      printed. Rows (b) and (c) show the median and quartiles of 1,000 experiments of 50 runs, resampled from all our
      runs (by default 300 on each problem). Both rows use the paper's stated success rule, and a run's time is its
      evaluations times a benchmarked time per evaluation. The distance from the optimum and the spread cover the
      successful runs in (b) and all runs in (c). Each percentage is the share of experiments in which EMPSO ranks
      first at the weight 0.5 (vertical line).
  intervals:
    label: Ratios to the published values
    caption: >-
      Each published value of Table 2 divided by the replicated value, on problems P1 to P14. Our P4 may not be the
      problem that the authors ran. The bar is the 99% prediction interval for an experiment of 50 runs, on the same
      scale. A filled mark is a published value that lies outside its interval, which can be very narrow, or that is
      arithmetically impossible. The panels of one statistic share a logarithmic axis. Results in which both values are
      0 are left out.
