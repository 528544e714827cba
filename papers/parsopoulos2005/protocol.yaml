citation:
  short: Parsopoulos and Vrahatis (2005)
  title: Unified Particle Swarm Optimization for Tackling Operations Research Problems
  authors: [K. E. Parsopoulos, M. N. Vrahatis]
  year: 2005
  unconfirmed: Neither the venue, probably the IEEE Swarm Intelligence Symposium, nor a DOI was confirmed.
summary: >-
  The paper tests unified PSO (UPSO), which blends the velocity updates of global-best PSO (PSOg) and ring-topology PSO
  (PSOl). Three blends (UPSO1, UPSO2, and UPSOm, which adds mutation) are compared with PSOg and PSOl by the function
  evaluations needed on ten minimax and seven integer problems.
notes:
  - >-
    Of the 595 published values, 340 are outcomes of Wilcoxon tests (+ or −), with each pair of algorithms listed twice.
    We accept a sign if it occurs in at least 1% of our simulated experiments. This test is weak, so the signs are
    counted separately.
  - >-
    Both implementations fill two gaps in the same way. The paper gives no dimension for integer problem 2, so we use 5,
    as in Laskari et al., the source of the paper's swarm sizes. In our copy, the last function of minimax problem 8 has
    unbalanced brackets, which we place as in that problem's second function.
  - >-
    On the integer problems, personal bests in a neighbourhood often tie, and the paper does not say how ties are
    broken. We prefer the particle's own personal best. Preferring the first from left to right does not improve the fit
    in the sensitivity study.
  - >-
    A public MATLAB version of UPSO (`opt_UPSO.m` in the GitHub repository kondim1983/Deblender) also breaks ties in
    favour of the particle itself. Like eq. 9, and unlike our reconstruction, that code draws separate random factors
    for the local direction. The file names no author, so it does not show what the paper's own program did.
sources:
  - short: Ali and Tawhid (2016)
    title: A hybrid cuckoo search algorithm with Nelder Mead method for solving global optimization problems
    authors: [A. F. Ali, M. A. Tawhid]
    year: 2016
    venue: SpringerPlus 5, 473
    doi: 10.1186/s40064-016-2064-1

runs: 100
study_runs: 100
settings:
  accuracy: 1e-4
  constriction: 0.729
  cognitive: 2.05
  social: 2.05
  rounding: at_evaluation
  generations: {$budget: {1000_sweeps: 1000}}
  evaluations: {$budget: {25000_evaluations: 25000}}

problems:
  minimax1: {function: minimax.f1, size: 20, goal: {$goals: {inferred: 1.9524}}}
  minimax2: {function: minimax.f2, size: 20}
  minimax3: {function: {$minimax3: {as_printed: minimax.f3, ali_tawhid: minimax.f3_ali_tawhid}}, size: 20, goal: {$goals: {inferred: -40}}}
  minimax4: {function: minimax.f4, size: 50, goal: {$goals: {inferred: 247}}}
  minimax5: {function: minimax.f5, size: 20}
  minimax6: {function: minimax.f6, size: 50}
  minimax7: {function: minimax.f7, size: 50}
  minimax8: {function: minimax.f8, size: 50, goal: {$goals: {inferred: -43.9}}}
  minimax9: {function: minimax.f9, size: 50, goal: {$goals: {inferred: 1000}}}
  minimax10: {function: minimax.f10, size: 50, goal: {$goals: {inferred: 0.1}}}
  integer1: {function: integer.f1_d30, size: 100}
  integer2: {function: integer.f2_d5, size: 10}
  integer3: {function: integer.f3, size: 70}
  integer4: {function: integer.f4, size: 20}
  integer5: {function: integer.f5, size: 20}
  integer6: {function: integer.f6, size: 10}
  integer7: {function: integer.f7, size: 20}
unidentified: [minimax9]

algorithms:
  PSOg: {method: upso, unification: 1}
  PSOl: {method: upso, unification: 0}
  UPSO1: {method: upso, unification: 0.2}
  UPSO2: {method: upso, unification: 0.5}
  UPSOm:
    method: upso
    unification: 0.1
    mutation: $scheme
    mutation_sd: $sigma
    mutation_draw: $r3
colours: {PSOg: blue, PSOl: orange, UPSO1: green, UPSO2: red, UPSOm: purple}

options:
  local_factors:
    about: Random factors of the local direction
    text: stated
    printed: own
    reconstructed: shared
    why: >-
      We use the same random factors for the global and local directions. The primes in eq. 9 indicate separate factors,
      but with separate factors UPSO1 and UPSO2 do not match the published evaluation counts.
    in_words: {own: separate random factors as in eq. 9}
  goals:
    about: Stopping goals of the minimax problems
    text: stated
    printed: optimum
    reconstructed: inferred
    inferred_for: [minimax1, minimax3, minimax4, minimax8, minimax9, minimax10]
    why: >-
      We stop a minimax run at a goal value that may lie above the optimum. The paper states an accuracy of 0.0001 but
      no optimum or goal. On problems 3, 4, 8, 9 and 10, that accuracy takes far more evaluations than Table 1 reports.
      We infer one goal for each of these problems, and for problem 1, from Table 1, so agreement on them is weaker
      evidence. The table does not identify the goal of problem 9.
    in_words: {optimum: the stated accuracy instead of inferred goals}
  minimax3:
    about: Definition of minimax problem 3
    text: stated
    printed: as_printed
    reconstructed: ali_tawhid
    inferred_for: [minimax3]
    why: >-
      We take minimax problem 3 from Ali and Tawhid (2016), who use the same problem set. Their version cubes the third
      variable in one constraint, and does not square the fourth variable in another. With a goal of −40, their version
      matches the published evaluation counts.
    in_words: {as_printed: minimax problem 3 as printed in the paper}
  failures:
    about: Runs included in the mean and SD
    text: silent
    printed: all
    reconstructed: successful
    why: >-
      We average over the successful runs only. In every published result, the mean multiplied by the number of
      successes is a multiple of the swarm size, as a total of evaluations must be.
    in_words: {all: failed runs included in the means}
  initial_velocity:
    about: Initial velocities (uniform within the bounds in Laskari et al.)
    text: silent
    printed: box
    alternatives: [zero]
    in_words: {zero: zero initial velocities}
  budget:
    about: Budget of a run
    text: silent
    printed: 1000_sweeps
    alternatives: [25000_evaluations]
    in_words: {25000_evaluations: 'a budget of 25,000 evaluations'}
  walls:
    about: Boundary handling
    text: silent
    printed: clip
    alternatives: [none, clip_and_stop]
    in_words:
      none: no boundary handling
      clip_and_stop: particles stopped at the bounds
  max_velocity:
    about: Velocity limit
    text: silent
    printed: .inf
    alternatives: [50.0, 100.0]
    in_words:
      50.0: a velocity limit of 50
      100.0: a velocity limit of 100
  updating:
    about: Timing of personal and global best updates
    text: silent
    printed: deferred
    alternatives: [immediate]
    in_words: {immediate: immediate updating of the best positions}
  ties:
    about: Replacement of a best position on a tie
    text: silent
    printed: keep
    alternatives: [replace]
    in_words: {replace: best positions replaced on ties}
  radius:
    about: Neighbourhood radius of the ring topology
    text: stated
    printed: 1
    alternatives: [2]
    in_words: {2: a neighbourhood radius of 2}
  neighbours:
    about: Inclusion of a particle in its own neighbourhood
    text: stated
    printed: with_self
    alternatives: [without_self]
    in_words: {without_self: particles excluded from their own neighbourhood}
  ring_ties:
    about: Tie-breaking within a neighbourhood
    text: silent
    printed: self
    alternatives: [first]
    in_words: {first: neighbourhood ties broken from left to right}
  ring_slip:
    about: Alternative indexing of the last particle's neighbourhood best
    text: stated
    printed: false
    unstudied: [true]
    in_words: {true: alternative indexing for the last particle}
  ranked_by:
    about: Criterion for the best neighbour
    text: stated
    printed: best_value
    alternatives: [current_value]
    in_words: {current_value: neighbours ranked by their current values}
  scheme:
    about: Direction that UPSOm mutates (eq. 12 or 13)
    text: stated
    printed: global_direction
    alternatives: [local_direction]
    in_words: {local_direction: UPSOm mutating the local direction (eq. 13)}
  sigma:
    about: Standard deviation of UPSOm's mutation factor r3
    text: stated
    printed: 0.01
    alternatives: [0.1]
    in_words: {0.1: a mutation SD of 0.1}
  r3:
    about: Sampling of UPSOm's mutation factor r3
    text: stated
    printed: per_component
    alternatives: [per_particle]
    in_words: {per_particle: one mutation factor per particle}

statistics:
  successes: {kind: successes}
  mean: {kind: mean, of: counted, over: $failures}
  sd: {kind: sd, of: counted, over: $failures}
  differs_from_PSOg: {kind: rank_test, against: PSOg, of: counted, over: $failures}
  differs_from_PSOl: {kind: rank_test, against: PSOl, of: counted, over: $failures}
  differs_from_UPSO1: {kind: rank_test, against: UPSO1, of: counted, over: $failures}
  differs_from_UPSO2: {kind: rank_test, against: UPSO2, of: counted, over: $failures}
  differs_from_UPSOm: {kind: rank_test, against: UPSOm, of: counted, over: $failures}

names:
  minimax1: minimax problem 1
  minimax2: minimax problem 2
  minimax3: minimax problem 3
  minimax4: minimax problem 4
  minimax5: minimax problem 5
  minimax6: minimax problem 6
  minimax7: minimax problem 7
  minimax8: minimax problem 8
  minimax9: minimax problem 9
  minimax10: minimax problem 10
  integer1: integer problem 1
  integer2: integer problem 2
  integer3: integer problem 3
  integer4: integer problem 4
  integer5: integer problem 5
  integer6: integer problem 6
  integer7: integer problem 7
  successes: Suc.
  mean: Mean
  sd: St.D.
  differs_from_PSOg: against PSOg
  differs_from_PSOl: against PSOl
  differs_from_UPSO1: against UPSO1
  differs_from_UPSO2: against UPSO2
  differs_from_UPSOm: against UPSOm

tried:
  - A velocity limit of 50, or of half the search range. The limit of 50 improves the fit only on integer problem 1.
  - Squaring the last term of minimax problem 7.
  - Several hundred variants of the formula of minimax problem 9, and 20 stopping goals for that problem.
  - >-
    About 15,000 other ways to form or index the ring topology. The best improved the fit by no more than so large a
    search would by chance.

causes:
  - {problem: [minimax9], cause: The authors may have used a different stopping goal or function for this problem.}

benchmark:
  note: >-
    The paper states no budget, so the budget is an assumption: the evaluations of 1,000 iterations of the paper's swarm
    on that problem.

tables:
  table1:
    label: Table 1
    across: algorithm
    caption: >-
      Successes in 100 runs and function evaluations on the minimax problems. The best published and replicated values
      in each row are bold.
  table2:
    label: Table 2
    across: statistic
    caption: >-
      Wilcoxon rank-sum tests of the evaluation counts on the minimax problems. A + marks a difference that is
      significant at the 1% level.
  table3:
    label: Table 3
    across: algorithm
    caption: >-
      Successes in 100 runs and function evaluations on the integer problems. The best published and replicated values
      in each row are bold.
  table4:
    label: Table 4
    across: statistic
    caption: >-
      Wilcoxon rank-sum tests of the evaluation counts on the integer problems. A + marks a difference that is
      significant at the 1% level.
figures:
  published_beside_ours:
    label: Published and replicated results
    main: true
    caption: >-
      Mean evaluations and successes on the minimax problems (Table 1, top) and the integer problems (Table 3, bottom).
      Our minimax problem 9 may not be the one that the authors ran. A dot is the replicated value from 100 runs of the
      reconstructed implementation, and its bar is the 99% prediction interval for such an experiment. The published
      value is a diamond if it lies inside the interval, and a cross if it does not. Some intervals are narrower than
      the marks.
  claims_win:
    label: Claim on outperforming
    claims: [unified_win]
    caption:
      - >-
        Forest plots of each UPSO variant against PSOg and PSOl, from all our runs (by default 500 on each problem). A
        case is in the panels of success rates if those differ significantly, and otherwise in the panels of
        evaluations.
      - &forest >-
        Each row of a panel is one case of a claim, with its effect in the reconstructed implementation and a 95%
        interval for that case alone. The outcomes are corrected for multiple tests, so a case can be undecided although
        its interval excludes the dashed line. A comparison is also false if we find no advantage and can rule out half
        of the published advantage, unless the published numbers are consistent with our runs.
  claims_solve:
    label: Claim on success rates
    claims: [unified_solves]
    caption:
      - Forest plots of the UPSO variants' success rates, from all our runs (by default 500 on each problem).
      - *forest
  solved_minimax:
    label: Runs solved on the minimax problems
    caption:
      - >-
        The share of runs that have reached the goal after a given number of function evaluations, on each minimax
        problem. We infer the goals of problems 1, 3, 4, 8, 9 and 10 from Table 1. Our minimax problem 9 may not be the
        one that the authors ran.
      - &solved >-
        A curve further left is faster, and a curve that ends below 100% has failed runs. A run counts from the
        evaluation at which it first reaches the goal, while the paper's tables count whole iterations.
  solved_integer:
    label: Runs solved on the integer problems
    caption:
      - >-
        The share of runs that have found the optimum after a given number of function evaluations, on each integer
        problem.
      - *solved
  table2_agreement:
    label: Table 2 as a grid
    caption:
      - Wilcoxon rank-sum tests of the evaluations on the minimax problems.
      - &signs >-
        Each square has the published sign for one pair of algorithms: + for a difference that is significant at the 1%
        level, and − for none. Its colour says how often our simulated experiments of 100 runs give that sign. The paper
        prints each pair twice, not always with the same sign, and the totals count both.
  table4_agreement:
    label: Table 4 as a grid
    caption:
      - Wilcoxon rank-sum tests of the evaluations on the integer problems.
      - *signs
  intervals:
    label: Ratios on the minimax problems
    caption:
      - Each published value of Table 1 divided by the replicated value, on the minimax problems.
      - Our minimax problem 9 may not be the one that the authors ran.
      - &ratios >-
        The bar is the 99% prediction interval for an experiment of 100 runs, on the same scale. A filled mark is a
        published value that lies outside its interval, which can be very narrow, or that is arithmetically impossible.
        The panels of one statistic share a logarithmic axis. Results in which both values are 0 are left out.
  intervals_integer:
    label: Ratios on the integer problems
    caption:
      - Each published value of Table 3 divided by the replicated value, on the integer problems.
      - *ratios
