citation:
  short: Omran, Engelbrecht and Salman (2007)
  title: Barebones Particle Swarm for Integer Programming Problems
  authors: [M. G. H. Omran, A. Engelbrecht, A. Salman]
  year: 2007
  unconfirmed: Neither the venue, probably the IEEE Swarm Intelligence Symposium, nor a DOI was confirmed.
summary: >-
  It compares two swarms that sample from a normal distribution and have no velocity (barebones, BB, and its exploiting
  variant, BBExp) with a standard swarm (PSO) and differential evolution (DE), by the value reached on eight integer
  problems after 50,000 evaluations.
notes:
  - >-
    Two details that the paper does not specify bear on its comparisons. Its table points to halves being rounded up. The
    evidence on boundary handling is divided: PSO's result suggests that particles stop at the bounds, while that of
    bare-bones PSO suggests that they do not.
  - >-
    The paper shows convergence only in a figure, which our copy lacks. We measure it to the optimum, as on the small
    problems, and take a value of 5 for a good solution. Both outcomes depend on those levels.

runs: 30
study_runs: 150
settings:
  evaluations: 50000
  size: 50
  accuracy: 1e-6
  stop_at_target: unless_traced # only the final value is judged, and nothing improves on the optimum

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
    about: Where a half goes when rounding to the nearest integer
    text: silent
    printed: half_even
    reconstructed: half_up
    alternatives: [half_away]
    why: >-
      We round a half up, and not to the even integer. With F = 0.5, DE lands on exact halves all the time, so this rule
      decides its mean on F1 in 30 dimensions.
    in_words:
      half_even: halves rounded to even
      half_away: halves rounded away from zero
  walls:
    about: What happens at the edge of the box. The source of its PSO names no walls
    text: silent
    printed: none
    reconstructed: clip_and_stop
    alternatives: [clip, bounce]
    why: >-
      We stop a particle at the edge of the box. PSO's mean and SD on F1 in 30 dimensions need one run that ends at
      about 100, as when a coordinate is stuck on a wall. Putting it back on the wall with its velocity unchanged fits
      the table worse.
    in_words:
      none: no boundary handling
      clip: positions clipped to the bounds with velocities kept
      bounce: reflection at the bounds
  interval_width:
    about: The half-width of the "95%" interval, in standard errors
    text: stated
    printed: 1.96
    reconstructed: 1.0
    why: >-
      We make the "95%" interval one standard error wide on each side, since the printed half-widths lack the factor of
      1.96.
    in_words: {1.96: intervals of 1.96 standard errors}
  interval_root:
    about: What the SD is divided by the square root of, to give that standard error
    text: stated
    printed: runs
    reconstructed: dimension
    why: >-
      We take that standard error as the SD over the root of the dimension, and not of the number of runs, which gives
      each printed half-width to the last digit.
    in_words: {runs: standard errors from the number of runs}
  f2:
    about: F2, which lacks a square that its source has
    text: stated
    printed: as_printed
    alternatives: [as_laskari]
    in_words: {as_laskari: F2 as in Laskari et al.}
  spread:
    about: What the second argument of the normal distribution is
    text: stated
    printed: deviation
    alternatives: [variance]
    in_words: {variance: the distance taken as a variance in eqs. 6 and 7}
  coin:
    about: How often BBExp tosses its coin
    text: silent
    printed: per_dimension
    alternatives: [per_particle]
    in_words: {per_particle: one coin toss per particle in BBExp}
  updating:
    about: When the bests are updated
    text: silent
    printed: deferred
    alternatives: [immediate]
    in_words: {immediate: immediate updating of the best positions}
  initial_velocity:
    about: The first velocities of PSO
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
        Lines are medians of 30 runs, and bands reach from the lower to the upper quartile. Both panels have the same
        axes. BB is bare-bones PSO, and BBExp is its exploiting variant.
  fig2_diversity:
    label: Fig. 2
    caption:
      - >-
        The diversity of the population on F1 in 30 dimensions. The paper does not define diversity, so we use the mean
        distance of the population from its centroid.
      - *curves
  intervals:
    label: Ratios to the published values
    caption: >-
      Each published value of Table I divided by the replicated value, by problem. The bar is the 99% prediction
      interval for an experiment of 30 runs, on the same scale. A filled mark is a published value that lies outside its
      interval, which can be very narrow, or that is arithmetically impossible. The panels of one statistic share a
      logarithmic axis. Results in which both values are 0 are left out. BB is bare-bones PSO.
