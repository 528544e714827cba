citation:
  short: Omran, Engelbrecht and Salman (2007)
  title: Barebones Particle Swarm for Integer Programming Problems
  authors: [M. G. H. Omran, A. Engelbrecht, A. Salman]
  year: 2007
  unconfirmed: Neither the venue, probably the IEEE Swarm Intelligence Symposium, nor a DOI was confirmed.
summary: >-
  The paper applies bare-bones PSO (BB) and its exploiting variant (BBExp) to integer programming. Both replace the
  velocity update with sampling from a normal distribution. They are compared with standard PSO and differential
  evolution (DE) on eight problems, by the objective value after 50,000 evaluations.
notes:
  - >-
    Two unspecified details affect the paper's comparisons: the rounding of exact halves, and boundary handling. Table I
    suggests that halves were rounded up. The evidence on boundary handling is divided: the result of standard PSO
    suggests that particles stopped at the bounds, but the result of bare-bones PSO suggests that they did not.
  - >-
    The paper shows convergence only in a figure, which our copy lacks. We measure convergence as the time to reach the
    optimum, and define a good solution as a value of at most 5. The outcomes of both claims on BBExp's speed depend on
    these targets.

runs: 30
study_runs: 150
settings:
  evaluations: 50000
  size: 50
  accuracy: 1e-6
  stop_at_target: unless_traced # only the final value is compared, so a run can stop at the optimum

problems:
  F1_d5: {function: integer.f1_d5}
  F1_d15: {function: integer.f1_d15}
  F1_d30: {function: integer.f1_d30, trace_rows: 1024, trace_diversity: true}
  F2: {function: {$f2: {as_printed: integer.f4_unsquared, as_laskari: integer.f4}}}
  F3: {function: integer.f5}
  F4: {function: integer.f6}
  F5: {function: integer.f7}
  F6_d5: {function: integer.f2_d5}

algorithms:
  PSO: {method: pso, inertia: 0.72, cognitive: 1.49, social: 1.49}
  DE: {method: de, scale: 0.5, crossover: 0.9}
  BB: {method: barebones, exploit: 0}
  BBExp: {method: barebones, exploit: 0.5}
colours: {PSO: blue, DE: red, BB: purple, BBExp: green}

options:
  rounding:
    about: Rounding of exact halves
    text: silent
    printed: half_even
    reconstructed: half_up
    alternatives: [half_away]
    why: >-
      We round halves up rather than to the even integer. With the scale factor F = 0.5, DE often produces exact halves,
      so this rule determines DE's mean on F1 in 30 dimensions.
    in_words:
      half_even: halves rounded to even
      half_away: halves rounded away from zero
  walls:
    about: Boundary handling
    text: silent
    printed: none
    reconstructed: clip_and_stop
    alternatives: [clip, bounce]
    why: >-
      We stop particles at the search bounds; neither the paper nor the source of its PSO specifies boundary handling.
      PSO's published mean and SD on F1 in 30 dimensions imply that one run ended near 100, as happens when a coordinate
      is stuck at a bound. Clipping the position while keeping the velocity fits Table I worse.
    in_words:
      none: no boundary handling
      clip: positions clipped but velocities kept
      bounce: reflection at the bounds
  interval_width:
    about: Half-width of the confidence intervals
    text: stated
    printed: 1.96
    reconstructed: 1.0
    why: >-
      We use a half-width of one standard error, because the published 95% intervals lack the factor of 1.96.
    in_words: {1.96: confidence intervals of ±1.96 standard errors}
  interval_root:
    about: Sample size in the standard error
    text: stated
    printed: runs
    reconstructed: dimension
    why: >-
      We divide the SD by the square root of the dimension rather than of the number of runs. This formula gives every
      published half-width to the last digit.
    in_words: {runs: standard errors based on the number of runs}
  f2:
    about: Definition of F2 (the cited source has one more square)
    text: stated
    printed: as_printed
    alternatives: [as_laskari]
    in_words: {as_laskari: F2 as defined by Laskari et al.}
  spread:
    about: Second parameter of the normal distribution in eqs. 6 and 7
    text: stated
    printed: deviation
    alternatives: [variance]
    in_words: {variance: a variance instead of an SD in eqs. 6 and 7}
  coin:
    about: BBExp's random choice between sampling and the personal best
    text: silent
    printed: per_dimension
    alternatives: [per_particle]
    in_words: {per_particle: BBExp's random choice made once per particle}
  updating:
    about: Timing of personal and global best updates
    text: silent
    printed: deferred
    alternatives: [immediate]
    in_words: {immediate: immediate updating of the best positions}
  initial_velocity:
    about: Initial velocities of standard PSO
    text: silent
    printed: zero
    alternatives: [box]
    in_words: {box: random initial velocities}

statistics:
  mean: {kind: mean, decimals: 6}
  sd: {kind: sd, decimals: 6}
  ci_low: {kind: interval_low, decimals: 6, standard_errors: $interval_width, root_of: $interval_root}
  ci_high: {kind: interval_high, decimals: 6, standard_errors: $interval_width, root_of: $interval_root}

names:
  F1_d5: F1 (n = 5)
  F1_d15: F1 (n = 15)
  F1_d30: F1 (n = 30)
  F6_d5: F6
  mean: Mean
  sd: SD
  ci_low: CI low
  ci_high: CI high

benchmark:
  note: >-
    Results in which every published run reaches the optimum are not scored. The paper compares final values and defines
    no success, so the goal is intswarm's addition. BB is bare-bones PSO.

tables:
  table1:
    label: Table I
    across: statistic
    caption: Mean, standard deviation and confidence interval (CI) of the final value over 30 runs. BB is bare-bones PSO.
figures:
  published_beside_ours:
    label: Published and replicated results
    main: true
    caption: >-
      Mean and standard deviation of the final value on F1 in 5, 15 and 30 dimensions (Table I). A dot is the replicated
      value from 30 runs of the reconstructed implementation, and its bar is the 99% prediction interval for such an
      experiment. The published value is a diamond if it lies inside the interval, and a cross if it does not. Some
      intervals are narrower than the marks. On the other five problems, practically every published and replicated run
      ends at the optimum. BB is bare-bones PSO.
  claims:
    label: Main claims
    claims: [lowest_mean, significant, equally_accurate, good_solutions]
    caption:
      - >-
        Forest plots of the claims on accuracy and speed, from all our runs (by default 300 on each problem), or 30 runs
        for the claim on speed.
      - >-
        Each row of a panel is one case of a claim, with its effect in the reconstructed implementation and a 95%
        interval for that case alone. The outcomes are corrected for multiple tests, so a case can be undecided although
        its interval excludes the dashed line. A comparison is also false if we find no advantage and can rule out half
        of the published advantage, unless the published numbers are consistent with our runs.
      - BB is bare-bones PSO.
  fig1_convergence:
    label: Fig. 1
    caption:
      - The best value so far on F1 in 30 dimensions, whose optimum is 0.
      - &curves >-
        Lines are medians of 30 runs, and bands show the interquartile range. Both panels have the same axes. BB is
        bare-bones PSO, and BBExp is its exploiting variant.
  fig2_diversity:
    label: Fig. 2
    caption:
      - >-
        The diversity of the population on F1 in 30 dimensions. The paper does not define diversity, so we use the mean
        distance of the individuals from their centroid.
      - *curves
  intervals:
    label: Ratios to the published values
    caption: >-
      Each published value of Table I divided by the replicated value, by problem. The bar is the 99% prediction
      interval for an experiment of 30 runs, on the same scale. A filled mark is a published value that lies outside its
      interval, which can be very narrow, or that is arithmetically impossible. The panels of one statistic share a
      logarithmic axis. Results in which both values are 0 are left out. BB is bare-bones PSO.
