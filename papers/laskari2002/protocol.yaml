citation:
  short: Laskari, Parsopoulos and Vrahatis (2002)
  title: Particle Swarm Optimization for Integer Programming
  authors: [E. C. Laskari, K. E. Parsopoulos, M. N. Vrahatis]
  year: 2002
  venue: Proceedings of the IEEE Congress on Evolutionary Computation, vol. 2, pp. 1582-1587
  unconfirmed: No DOI was confirmed.
summary: >-
  It rounds the particles of three swarms to integers (PSO-In has an inertia weight, PSO-Co a constriction factor,
  PSO-Bo both), and counts the evaluations that they and branch and bound (BB) need to solve twelve integer problems.
notes:
  - >-
    The paper says of its branch and bound only that it is depth first and solves each node by SQP, so both of ours are
    our own choice. By the letter we take the textbook's two-way split and a textbook SQP, whose misses are no fault
    of the text. The reconstructed reading takes the tree of E. C. Kuipers' MATLAB routine BNB20 (University of Groningen), and
    a solver in the manner of MATLAB's of 1998, which that routine calls. We wrote both from descriptions. It was the third
    solver tried, and the third handling of its limit on evaluations, and none of its constants was tuned. That the authors
    used this software is an inference from the fit.
  - >-
    The text gives each particle two random numbers, r1 and r2. We depart from it even in the literal implementation, and
    draw a pair for each coordinate, as is the custom. One pair for a particle fits the tables far worse.
sources:
  - short: Kuipers
    title: BNB20
    authors: [E. C. Kuipers]
    year: undated
    venue: MATLAB routine for the Optimization Toolbox 2.0 of 1998, Applied Physics, University of Groningen

runs: 30
study_runs: 90
settings:
  evaluations: 25000
  accuracy: 1e-6
  cognitive: 2
  social: 2
  max_velocity: 4
  inertia: 1

problems:
  F1_d5: {function: integer.f1_d5, size: 20}
  F1_d10: {function: integer.f1_d10, size: 20}
  F1_d15: {function: integer.f1_d15, size: 50}
  F1_d20: {function: integer.f1_d20, size: 50}
  F1_d25: {function: integer.f1_d25, size: 100}
  F1_d30: {function: integer.f1_d30, size: 100}
  F2_d5: {function: integer.f2_d5, size: 10}
  F3: {function: integer.f3, size: 70}
  F4: {function: integer.f4, size: 20}
  F5: {function: integer.f5, size: 20}
  F6: {function: integer.f6, size: 10}
  F7: {function: integer.f7, size: 20}

algorithms:
  PSO-In: {method: pso, inertia_drop: 0.9}
  PSO-Co: {method: pso, constriction: 0.729}
  PSO-Bo: {method: pso, inertia_drop: 0.9, constriction: 0.729}
  BB: {method: branch_and_bound}
  # The second round. It has no published numbers to be judged.
  PSO-In gradual: {method: pso, inertia_drop: 0.9, gradual: true}
  PSO-Co gradual: {method: pso, constriction: 0.729, gradual: true}
  PSO-Bo gradual: {method: pso, inertia_drop: 0.9, constriction: 0.729, gradual: true}
colours:
  {PSO-In: blue, PSO-Co: orange, PSO-Bo: green, BB: black,
   PSO-In gradual: sky, PSO-Co gradual: red, PSO-Bo gradual: purple}

options:
  constrict:
    about: What the constriction factor multiplies
    text: stated
    printed: position
    reconstructed: velocity
    alternatives: [clamped_velocity]
    why: >-
      We let the constriction factor multiply the velocity. Eq. 3 applies it to the step alone, so nothing damps the
      velocity of PSO-Co, which then fails on F1 in high dimensions. Table I has it succeed every time.
    in_words:
      position: constriction of the step as in eq. 3
      clamped_velocity: constriction after the velocity limit
  inertia_span:
    about: The share of the run over which the inertia falls from 1 to 0.1
    text: silent
    printed: 1.0
    reconstructed: 0.75
    alternatives: [0.5]
    why: >-
      We let the inertia fall over three quarters of a run, and not all of it. The text says only that it falls. PSO-In
      converges when its inertia is low enough, so its counts date the fall.
    in_words:
      1.0: inertia falling over the whole run
      0.5: inertia falling over half of the run
  tree:
    about: How branch and bound splits a node
    text: silent
    printed: two_way
    reconstructed: halving
    why: >-
      Our branch and bound halves a variable's range until one value is left, where the textbook's splits it once, at
      the solution. That fits section III, where the process is repeated until the variables are fixed, and it gives the
      large counts with small spreads on F3, F6 and F7.
    in_words: {two_way: textbook two-way branching}
  solver:
    about: The SQP solver at each node
    text: silent
    printed: textbook
    reconstructed: matlab_1998
    why: >-
      We solve each node in the manner of MATLAB's SQP of 1998. Its finite differences, its line search and its handling
      of a limit of 100 evaluations for each variable decide what a node costs.
    in_words: {textbook: a textbook SQP solver}
  budget_check:
    about: When branch and bound looks at the budget
    text: silent
    printed: every_evaluation
    reconstructed: between_nodes
    why: >-
      Our branch and bound looks at the budget only between nodes, because on F1 in 30 dimensions Table I has a mean and
      a median above the budget of 25,000.
    in_words: {every_evaluation: the budget checked at every evaluation}
  finish:
    about: Whether branch and bound stops once it has searched its tree, as step 3 says, or on reaching the optimum
    text: stated
    printed: tree_exhausted
    alternatives: [at_target]
    in_words: {at_target: branch and bound stopping at the optimum}
  node_start:
    about: Where branch and bound starts the solver at a node
    text: silent
    printed: parent
    alternatives: [initial_point]
    in_words: {initial_point: each node solved from the initial point}
  first_swarm:
    about: 'Whether the first swarm comes out of the 25,000'
    text: silent
    printed: within_budget
    alternatives: [extra]
    in_words: {extra: the initial swarm outside the budget}
  rounding:
    about: How a position is "truncated to the closest integer"
    text: stated
    printed: half_even
    alternatives: [toward_zero, at_evaluation]
    in_words:
      toward_zero: rounding toward zero
      at_evaluation: rounding only for evaluation
  round_velocity:
    about: Whether velocities are rounded too
    text: silent
    printed: false
    alternatives: [true]
    in_words: {true: rounded velocities}
  clamp:
    about: Whether the velocity limit holds in both directions; section II gives only the upper one
    text: silent
    printed: both_sides
    alternatives: [above_only]
    in_words: {above_only: a one-sided velocity limit}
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
  walls:
    about: What happens at the edge of the box
    text: silent
    printed: none
    alternatives: [clip]
    in_words: {clip: positions clipped to the bounds}
  initial_velocity:
    about: The first velocities
    text: stated
    printed: box
    alternatives: [zero]
    in_words: {zero: zero initial velocities}
  random_factors:
    about: How often r1 and r2 are drawn. The text has one pair for a particle
    text: overridden
    printed: per_component
    alternatives: [per_particle]
    in_words: {per_particle: one pair of random factors per particle}
  gradual_evaluation:
    about: In the second round, the point that is evaluated while particles still have decimals
    text: silent
    printed: rounded
    alternatives: [unrounded]
    in_words: {unrounded: evaluation at unrounded points}

statistics:
  successes: {kind: successes}
  mean: {kind: mean, of: counted, printing: cut}
  sd: {kind: sd, of: counted}
  median: {kind: median, of: counted}
  dimension: {kind: setting}
  swarm_size: {kind: setting}

names:
  F1_d5: F1 (n = 5)
  F1_d10: F1 (n = 10)
  F1_d15: F1 (n = 15)
  F1_d20: F1 (n = 20)
  F1_d25: F1 (n = 25)
  F1_d30: F1 (n = 30)
  F2_d5: F2
  successes: Succ.
  mean: Mean
  sd: St.D.
  median: Median
  dimension: Dimension
  swarm_size: Swarm size

tried:
  - >-
    For the swarms, every alternative in the table of options, one at a time. We do not tune the inertia further to mend the
    few misses that are left.

tables:
  table1:
    label: Table I
    across: statistic
    caption: >-
      Successes in 30 runs, and the function evaluations used, on F1. A failed run counts with all its evaluations. BB is
      branch and bound. The paper publishes no numbers for the swarms with gradual truncation.
  table2:
    label: Table II
    across: statistic
    caption: >-
      Successes in 30 runs, and the function evaluations used, on F2 to F7. A failed run counts with all its evaluations.
      BB is branch and bound. The paper publishes no numbers for the swarms with gradual truncation.
  table3: {label: Table III, across: statistic, caption: The dimension and the swarm size of each problem.}
  gradual:
    label: Second round
    caption: >-
      Gradual truncation beside plain rounding, 30 runs each. The paper reports no numbers for it. The ratio divides
      the mean evaluations with gradual truncation by those with plain rounding.
figures:
  published_beside_ours:
    label: Published and replicated results
    main: true
    caption: >-
      Mean evaluations and successes on F1 in 5 to 30 dimensions (Table I) and on F2 to F7 (Table II). A dot is the
      replicated value from 30 runs of the reconstructed implementation, and its bar is the 99% prediction interval for
      such an experiment. The published value is a diamond if it lies inside the interval, and a cross if it does not.
      Some intervals are narrower than the marks. BB is branch and bound. The paper publishes no numbers for the swarms
      with gradual truncation.
  claims_baseline:
    label: Claims on branch and bound
    claims: [cheaper_than_bb, surer_than_bb]
    caption:
      - >-
        Forest plots of the three swarms against branch and bound (BB), from all our runs (by default 300 on each
        problem).
      - &forest >-
        Each row of a panel is one case of a claim, with its effect in the reconstructed implementation and a 95%
        interval for that case alone. The outcomes are corrected for multiple tests, so a case can be undecided although
        its interval excludes the dashed line. A comparison is also false if we find no advantage and can rule out half
        of the published advantage, unless the published numbers are consistent with our runs.
  claims_success:
    label: Claims on success rates
    claims: [reliable, no_stagnation, bo_least_sure]
    caption:
      - Forest plots of the three swarms' success rates, from all our runs (by default 300 on each problem).
      - *forest
  claims_speed:
    label: Claims on speed
    claims: [bo_fastest, co_beats_in]
    caption:
      - >-
        Forest plots of the function evaluations that the three swarms need, from all our runs (by default 300 on each
        problem).
      - *forest
      - A case is undecided if between 25% and 50% of the simulated experiments support it.
  solved_f1:
    label: Runs solved on F1
    caption:
      - >-
        The share of runs that have found the optimum after a given number of function evaluations, on F1 in 5 to 30
        dimensions.
      - &solved >-
        A curve further left is faster, and a curve that ends below 100% has failed runs. A run counts from the
        evaluation at which it first finds the optimum. The paper's tables also count the rest of that generation or,
        for branch and bound (BB), the rest of its tree. BB therefore looks faster here than in those tables.
  solved_f2_to_f7:
    label: Runs solved on F2 to F7
    caption:
      - The share of runs that have found the optimum after a given number of function evaluations, on F2 to F7.
      - *solved
  intervals:
    label: Ratios to the published values
    caption: >-
      Each published value of Tables I and II divided by the replicated value, on problems F1 to F7. The bar is the 99%
      prediction interval for an experiment of 30 runs, on the same scale. A filled mark is a published value that lies
      outside its interval, which can be very narrow, or that is arithmetically impossible. The panels of one statistic
      share a logarithmic axis. Results in which both values are 0 are left out. BB is branch and bound.
