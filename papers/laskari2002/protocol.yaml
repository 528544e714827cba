citation:
  short: Laskari, Parsopoulos and Vrahatis (2002)
  title: Particle Swarm Optimization for Integer Programming
  authors: [E. C. Laskari, K. E. Parsopoulos, M. N. Vrahatis]
  year: 2002
  venue: Proceedings of the IEEE Congress on Evolutionary Computation, vol. 2, pp. 1582-1587
  unconfirmed: No DOI was confirmed.
summary: >-
  The paper applies PSO to integer programming by rounding the particles' positions. Three variants are tested: PSO-In
  has an inertia weight, PSO-Co a constriction factor, and PSO-Bo both. They are compared with branch and bound (BB) by
  the function evaluations needed to solve twelve problems.
notes:
  - >-
    The paper specifies only that its branch and bound is depth-first and solves each node by sequential quadratic
    programming (SQP), so both of our versions are our own choice. The literal implementation uses textbook two-way
    branching and a textbook SQP solver, and its mismatches are no fault of the paper. The reconstruction branches as E.
    C. Kuipers' MATLAB routine BNB20 does, and imitates the MATLAB solver of 1998 that BNB20 calls. We wrote both parts
    from descriptions. This was the third solver that we tried, and the third treatment of its evaluation limit; none of
    its constants was tuned. We infer only from the fit that the authors used this software.
  - >-
    The paper gives each particle one pair of random factors, r1 and r2. Both of our implementations depart from this
    and draw a pair for each coordinate, as is customary. One pair per particle fits the published tables far worse.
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
  # The paper's second round of experiments, for which it publishes no numbers.
  PSO-In gradual: {method: pso, inertia_drop: 0.9, gradual: true}
  PSO-Co gradual: {method: pso, constriction: 0.729, gradual: true}
  PSO-Bo gradual: {method: pso, inertia_drop: 0.9, constriction: 0.729, gradual: true}
colours:
  {PSO-In: blue, PSO-Co: orange, PSO-Bo: green, BB: black,
   PSO-In gradual: sky, PSO-Co gradual: red, PSO-Bo gradual: purple}

options:
  constrict:
    about: Placement of the constriction factor
    text: stated
    printed: position
    reconstructed: velocity
    alternatives: [clamped_velocity]
    why: >-
      We apply the constriction factor to the velocity, whereas eq. 3 applies it only to the position update. Under eq.
      3 the velocity of PSO-Co is never damped, and PSO-Co fails on F1 in high dimensions. Table I reports that every
      run of PSO-Co succeeded.
    in_words:
      position: only the position update constricted (eq. 3)
      clamped_velocity: constriction applied after the velocity limit
  inertia_span:
    about: Share of the run over which the inertia weight decreases
    text: silent
    printed: 1.0
    reconstructed: 0.75
    alternatives: [0.5]
    why: >-
      We decrease the inertia weight from 1 to 0.1 over the first 75% of a run; the paper gives no schedule. On the
      larger problems, PSO-In converges only after the weight has fallen, so its published evaluation counts suggest a schedule.
    in_words:
      1.0: an inertia weight decreasing over the whole run
      0.5: an inertia weight decreasing over half the run
  tree:
    about: Branching rule of branch and bound
    text: silent
    printed: two_way
    reconstructed: halving
    why: >-
      We halve a variable's range until one value is left, whereas the textbook rule splits the range once, at the
      relaxed solution. Halving agrees with section III, which repeats the process until the variables are fixed.
      Halving also gives the large evaluation counts and small standard deviations published for F3, F6 and F7.
    in_words: {two_way: textbook two-way branching}
  solver:
    about: SQP solver of branch and bound
    text: silent
    printed: textbook
    reconstructed: matlab_1998
    why: >-
      We solve each node with an imitation of MATLAB's SQP solver of 1998. The evaluations spent on a node depend on
      that solver's finite differences, its line search, and its limit of 100 evaluations per variable.
    in_words: {textbook: a textbook SQP solver in branch and bound}
  budget_check:
    about: Budget check in branch and bound
    text: silent
    printed: every_evaluation
    reconstructed: between_nodes
    why: >-
      We check the evaluation budget only between nodes. On F1 in 30 dimensions, the published mean and median of branch
      and bound both exceed the budget of 25,000 (Table I).
    in_words: {every_evaluation: the budget checked after every evaluation}
  finish:
    about: Stopping rule of branch and bound (step 3)
    text: stated
    printed: tree_exhausted
    alternatives: [at_target]
    in_words: {at_target: branch and bound stopping at the optimum}
  node_start:
    about: Starting point of the SQP solver at each node
    text: silent
    printed: parent
    alternatives: [initial_point]
    in_words: {initial_point: each SQP solve started from the initial point}
  first_swarm:
    about: Counting of the initial swarm towards the budget
    text: silent
    printed: within_budget
    alternatives: [extra]
    in_words: {extra: the initial swarm excluded from the budget}
  rounding:
    about: Rounding of positions to integers
    text: stated
    printed: half_even
    alternatives: [toward_zero, at_evaluation]
    in_words:
      toward_zero: positions rounded towards zero
      at_evaluation: positions rounded only for evaluation
  round_velocity:
    about: Rounding of velocities
    text: silent
    printed: false
    alternatives: [true]
    in_words: {true: rounded velocities}
  clamp:
    about: Lower velocity limit (section II gives only the upper limit)
    text: silent
    printed: both_sides
    alternatives: [above_only]
    in_words: {above_only: only an upper velocity limit}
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
  walls:
    about: Boundary handling
    text: silent
    printed: none
    alternatives: [clip]
    in_words: {clip: positions clipped to the bounds}
  initial_velocity:
    about: Initial velocities
    text: stated
    printed: box
    alternatives: [zero]
    in_words: {zero: zero initial velocities}
  random_factors:
    about: Sampling of r1 and r2 (one pair per particle in the paper)
    text: overridden
    printed: per_component
    alternatives: [per_particle]
    in_words: {per_particle: one pair of random factors per particle}
  gradual_evaluation:
    about: Point evaluated during gradual truncation
    text: silent
    printed: rounded
    alternatives: [unrounded]
    in_words: {unrounded: gradual truncation evaluating unrounded points}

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
    For the PSO variants, every alternative in the table of options, one at a time. We did not tune the inertia weight
    further to resolve the few remaining mismatches.

benchmark:
  note: >-
    The PSO variants draw their random factors per coordinate, although the paper specifies one pair per particle.
    Branch and bound (BB) evaluates the objective at unrounded points too; those evaluations count, but only an integer
    point can succeed. The choice of implementation matters: following the paper's text instead of fitting its tables
    makes PSO-Co much less reliable, and a textbook BB much faster. The paper publishes no numbers for the variants with
    gradual truncation.

tables:
  table1:
    label: Table I
    across: statistic
    caption: >-
      Successes in 30 runs and function evaluations on F1. The evaluations of failed runs are included. BB is branch and
      bound. The paper publishes no numbers for gradual truncation.
  table2:
    label: Table II
    across: statistic
    caption: >-
      Successes in 30 runs and function evaluations on F2 to F7. The evaluations of failed runs are included. BB is
      branch and bound. The paper publishes no numbers for gradual truncation.
  table3: {label: Table III, across: statistic, caption: The dimension and the swarm size of each problem.}
  gradual:
    label: Second round
    caption: >-
      Gradual truncation compared with plain rounding, in 30 runs each. The paper publishes no numbers for this
      experiment. The ratio is the mean number of evaluations with gradual truncation divided by the mean with plain
      rounding.
figures:
  published_beside_ours:
    label: Published and replicated results
    main: true
    caption: >-
      Mean evaluations and successes on F1 in 5 to 30 dimensions (Table I) and on F2 to F7 (Table II). A dot is the
      replicated value from 30 runs of the reconstructed implementation, and its bar is the 99% prediction interval for
      such an experiment. The published value is a diamond if it lies inside the interval, and a cross if it does not.
      Some intervals are narrower than the marks. BB is branch and bound. The paper publishes no numbers for gradual
      truncation.
  claims_baseline:
    label: Claims on branch and bound
    claims: [cheaper_than_bb, surer_than_bb]
    caption:
      - >-
        Forest plots of the three PSO variants against branch and bound (BB), from all our runs (by default 300 on each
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
      - Forest plots of the PSO variants' success rates, from all our runs (by default 300 on each problem).
      - *forest
  claims_speed:
    label: Claims on speed
    claims: [bo_fastest, co_beats_in]
    caption:
      - >-
        Forest plots of the function evaluations that the PSO variants need, from all our runs (by default 300 on each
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
        evaluation at which it first finds the optimum. The paper's tables also count the rest of that iteration or,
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
