citation:
  short: Omran, Engelbrecht and Salman (2007)
  title: Barebones Particle Swarm for Integer Programming Problems
  authors: [M. G. H. Omran, A. Engelbrecht, A. Salman]
  year: 2007
  unconfirmed: Neither the venue, probably the IEEE Swarm Intelligence Symposium, nor a DOI was confirmed.
summary: >-
  Compares two swarms that sample from a normal distribution and have no velocity (barebones, BB, and its exploiting
  variant, BBExp) with a standard swarm (PSO) and differential evolution (DE), by the value reached on eight integer
  problems after 50,000 evaluations.

runs: 30
study_runs: 60
settings:
  evaluations: 50000
  size: 50
  accuracy: 1e-6
  stop_at_target: false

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
colours: {PSO: blue, DE: red, BB: purple, BBExp: sky}

options:
  rounding:
    about: Where a half goes when rounding to the nearest integer
    printed: half_even
    reconstructed: half_up
    alternatives: [half_away]
    why: With F = 0.5, DE lands on exact halves all the time, so this rule decides its mean on F1 in 30 dimensions.
  walls:
    about: What happens at the edge of the box
    printed: clip
    reconstructed: clip_and_stop
    alternatives: [none]
    why: >-
      The published mean and SD of PSO on F1 in 30 dimensions need one run to end near 100, which is one coordinate
      stuck on a wall. Other wall rules could do that too.
  interval_width:
    about: The half-width of the "95%" interval, in standard errors
    printed: 1.96
    reconstructed: 1.0
    why: The intervals printed for F1 in 30 dimensions are the mean plus and minus one standard error.
  f2:
    about: F2, which lacks a square that its source has
    printed: as_printed
    alternatives: [as_laskari]
  spread: {about: What the second argument of the normal distribution is, printed: deviation, alternatives: [variance]}
  coin: {about: How often BBExp tosses its coin, printed: per_dimension, alternatives: [per_particle]}
  updating: {about: When the bests are updated, printed: deferred, alternatives: [immediate]}
  initial_velocity: {about: The first velocities of PSO, printed: zero, alternatives: [box]}

statistics:
  mean: {kind: mean, decimals: 6}
  sd: {kind: sd, decimals: 6}
  ci_low: {kind: interval_low, decimals: 6, standard_errors: $interval_width}
  ci_high: {kind: interval_high, decimals: 6, standard_errors: $interval_width}

causes:
  - {reading: [printed], algorithm: [DE], cause: Rounding halves to even makes DE better than published.}
  - {reading: [printed], algorithm: [PSO], cause: Particles that keep their velocity at a wall stick to it too often.}

tables:
  table1:
    label: Table I
    caption: Mean, standard deviation and interval of the final value over 30 runs.
figures:
  fig1_convergence:
    label: Fig. 1
    caption: The best value so far on F1 in 30 dimensions. Lines are medians of 30 runs, and bands hold the middle 80%.
  fig2_diversity:
    label: Fig. 2
    caption: >-
      Diversity on F1 in 30 dimensions, which the paper does not define. Here it is the mean distance of the population
      from its centroid. Lines are medians of 30 runs, and bands hold the middle 80%.
  intervals:
    label: Intervals
    caption: >-
      Each published value against the 99% interval that our trials predict for it (grey band). Filled marks are
      inconsistent; grey marks agree without testing anything.
