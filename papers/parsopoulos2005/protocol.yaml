citation:
  short: Parsopoulos and Vrahatis (2005)
  title: Unified Particle Swarm Optimization for Tackling Operations Research Problems
  authors: [K. E. Parsopoulos, M. N. Vrahatis]
  year: 2005
  unconfirmed: Neither the venue, probably the IEEE Swarm Intelligence Symposium, nor a DOI was confirmed.
summary: >-
  It blends the step of a global swarm (PSOg) with that of a ring (PSOl) in three proportions (UPSO1, UPSO2, and UPSOm,
  which adds noise), and counts the evaluations that the five need on ten minimax and seven integer problems.
notes:
  - >-
    Of the 595 published values, 340 are the signs of Wilcoxon tests, each pair twice. A sign agrees if it arises
    in 1% of our simulated experiments, which is a weak test, so the signs are counted apart.
  - >-
    Two gaps are filled alike in both readings. Integer problem 2 has no stated dimension, and gets the 5 that it has in
    Laskari et al., whose swarm sizes the paper takes. The brackets of minimax problem 8's last function do not balance
    in our copy, and are read as in its second.
  - >-
    On the integer problems the bests of a ring often tie, and the text does not say which then leads. Ours is the
    particle's own. The sensitivity study tries the first from left to right, and a reading takes a value only for a gain
    beyond the noise.
  - >-
    A public MATLAB version of UPSO (`opt_UPSO.m` in the GitHub repository kondim1983/Deblender) also gives ties to the
    particle itself. It draws separate random factors for the local direction, as eq. 9 does and our reconstruction does
    not. The file names no author, so it does not show what the paper's own program did.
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
    about: Whether the local direction has random factors of its own, as the primes in eq. 9 say
    text: stated
    printed: own
    reconstructed: shared
    why: >-
      We give both directions the same random factors. The primes of eq. 9 give the local one its own, but then UPSO1
      and UPSO2 do not give the published counts.
    in_words: {own: separate random factors as in eq. 9}
  goals:
    about: The value at which a minimax run stops; the paper gives an accuracy of 1e-4, but no optimum or goal
    text: stated
    printed: optimum
    reconstructed: inferred
    inferred_for: [minimax1, minimax3, minimax4, minimax8, minimax9, minimax10]
    why: >-
      We stop a minimax run at a goal that may lie above the optimum. The paper gives only an accuracy of 0.0001, and to
      come that near, problems 3, 4, 8, 9 and 10 take far more evaluations than Table 1 has. The goals of these and of
      problem 1 are inferred from that table, one for each problem, so agreement there is weaker evidence. Problem 9's
      is not identified by it.
    in_words: {optimum: the stated accuracy in place of inferred goals}
  minimax3:
    about: The function of minimax problem 3
    text: stated
    printed: as_printed
    reconstructed: ali_tawhid
    inferred_for: [minimax3]
    why: >-
      We take minimax problem 3 from Ali and Tawhid (2016), who use the same set of problems. They cube the third
      variable in one constraint, and do not square the fourth in another. With a goal of −40, that printing gives the
      published counts.
    in_words: {as_printed: minimax problem 3 as printed}
  failures:
    about: Which runs enter the mean and SD
    text: silent
    printed: all
    reconstructed: successful
    why: >-
      We average over the successful runs alone, because in every published result the mean times the successes is a
      multiple of the swarm size.
    in_words: {all: failed runs included in the means}
  initial_velocity:
    about: The first velocities. The same authors drew them from the box in 2002
    text: silent
    printed: box
    alternatives: [zero]
    in_words: {zero: zero initial velocities}
  budget:
    about: When a run gives up
    text: silent
    printed: 1000_sweeps
    alternatives: [25000_evaluations]
    in_words: {25000_evaluations: a budget of 25000 evaluations}
  walls:
    about: What happens at the edge of the box
    text: silent
    printed: clip
    alternatives: [none, clip_and_stop]
    in_words:
      none: no boundary handling
      clip_and_stop: particles stopped at the bounds
  max_velocity:
    about: A limit on the velocity
    text: silent
    printed: .inf
    alternatives: [50.0, 100.0]
    in_words:
      50.0: a velocity limit of 50
      100.0: a velocity limit of 100
  updating:
    about: When the bests are updated
    text: silent
    printed: deferred
    alternatives: [immediate]
    in_words: {immediate: immediate updating of the best positions}
  ties:
    about: Whether an equal value replaces a best
    text: silent
    printed: keep
    alternatives: [replace]
    in_words: {replace: equal values replacing a best position}
  radius:
    about: The radius of the ring
    text: stated
    printed: 1
    alternatives: [2]
    in_words: {2: a ring radius of 2}
  neighbours:
    about: Whether a particle is its own neighbour
    text: stated
    printed: with_self
    alternatives: [without_self]
    in_words: {without_self: a particle left out of its own neighbourhood}
  ring_ties:
    about: Which of a ring's equal bests guides a particle; its own, or the first from left to right
    text: silent
    printed: self
    alternatives: [first]
    in_words: {first: ties on the ring going to the first neighbour}
  ring_slip: {about: Whether the last particle misreads its ring's best, text: stated, printed: false, unstudied: [true]}
  ranked_by:
    about: What picks the best neighbour
    text: stated
    printed: best_value
    alternatives: [current_value]
    in_words: {current_value: neighbours ranked by their current values}
  scheme:
    about: 'Which direction UPSOm mutates (eq. 12 or 13)'
    text: stated
    printed: global_direction
    alternatives: [local_direction]
    in_words: {local_direction: UPSOm's mutation as in eq. 13}
  sigma:
    about: The standard deviation of r3
    text: stated
    printed: 0.01
    alternatives: [0.1]
    in_words: {0.1: a mutation SD of 0.1}
  r3:
    about: How often r3 is drawn
    text: stated
    printed: per_component
    alternatives: [per_particle]
    in_words: {per_particle: one mutation draw per particle}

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
  - A velocity limit of 50, and one of half the range. The first helps on integer problem 1 alone.
  - For minimax problem 7, squaring the last term.
  - For minimax problem 9, several hundred misprints of its function, and 20 goals.
  - About 15,000 other ways to form or index the ring. The best of them gained no more than so wide a search finds by chance.

causes:
  - {problem: [minimax9], cause: The goal or the function of this problem was not the one that we run.}

tables:
  table1:
    label: Table 1
    across: algorithm
    caption: Successes in 100 runs, and evaluations, on the minimax problems. The best published and replicated values of a row are bold.
  table2:
    label: Table 2
    across: statistic
    caption: Wilcoxon rank-sum tests of the evaluations on the minimax problems; + is a difference at the 99% level.
  table3:
    label: Table 3
    across: algorithm
    caption: Successes in 100 runs, and evaluations, on the integer problems. The best published and replicated values of a row are bold.
  table4:
    label: Table 4
    across: statistic
    caption: Wilcoxon rank-sum tests of the evaluations on the integer problems; + is a difference at the 99% level.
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
        Forest plots of each unified swarm against PSOg and PSOl, from all our runs (by default 500 on each problem). A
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
      - Forest plots of the unified swarms' success rates, from all our runs (by default 500 on each problem).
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
