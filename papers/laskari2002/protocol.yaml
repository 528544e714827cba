citation:
  short: Laskari, Parsopoulos and Vrahatis (2002)
  title: Particle Swarm Optimization for Integer Programming
  authors: [E. C. Laskari, K. E. Parsopoulos, M. N. Vrahatis]
  year: 2002
  venue: Proceedings of the IEEE Congress on Evolutionary Computation
  unconfirmed: No DOI was confirmed.
summary: >-
  Rounds the particles of three swarms to integers (PSO-In has an inertia weight, PSO-Co a constriction factor, PSO-Bo
  both), and counts the evaluations that they and branch and bound (BB) need to solve twelve integer problems.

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
  BB: {method: branch_and_bound, reference_runs: 90}
  # The second round. It has no published numbers to be judged.
  PSO-In gradual: {method: pso, inertia_drop: 0.9, gradual: true}
  PSO-Co gradual: {method: pso, constriction: 0.729, gradual: true}
  PSO-Bo gradual: {method: pso, inertia_drop: 0.9, constriction: 0.729, gradual: true}
colours: {PSO-In: blue, PSO-Co: orange, PSO-Bo: green, BB: black}

options:
  constrict:
    about: What the constriction factor multiplies
    printed: position
    reconstructed: velocity
    alternatives: [clamped_velocity]
    why: >-
      Eq. 3 applies it to the step alone, so nothing damps the velocity of PSO-Co, which then fails on F1 in high
      dimensions. Table I has it succeed every time.
  inertia_span:
    about: The share of the run over which the inertia falls from 1 to 0.1
    printed: 1.0
    reconstructed: 0.75
    alternatives: [0.5]
    why: The text says only that it falls. PSO-In converges when its inertia is low enough, so its counts date the fall.
  first_swarm:
    about: Whether the first swarm's evaluations come out of the 25,000
    printed: within_budget
    reconstructed: extra
    why: A failed run then counts 25,000 plus the swarm size. The tables hardly tell the two apart.
  rounding:
    about: How a position is "truncated to the closest integer"
    printed: half_even
    alternatives: [toward_zero, at_evaluation]
  round_velocity: {about: Whether velocities are rounded too, printed: false, alternatives: [true]}
  clamp:
    about: Whether the velocity limit holds in both directions; section II states only the upper one
    printed: both_sides
    alternatives: [above_only]
  updating: {about: When the bests are updated, printed: deferred, alternatives: [immediate]}
  ties: {about: Whether an equal value replaces a best, printed: keep, alternatives: [replace]}
  walls: {about: What happens at the edge of the box, printed: none, alternatives: [clip]}
  initial_velocity: {about: The first velocities, printed: box, alternatives: [zero]}
  random_factors: {about: How often r1 and r2 are drawn, printed: per_component, alternatives: [per_particle]}
  gradual_evaluation:
    about: In the second round, the point that is evaluated while particles still have decimals
    printed: rounded
    alternatives: [unrounded]
  node_start:
    about: Where branch and bound starts the solver at each node
    printed: parent
    reconstructed: initial_point
    why: Warm starts need a fraction of the published evaluations.
  finish:
    about: Whether branch and bound stops on reaching the optimum, or only once it has searched its tree
    printed: at_target
    reconstructed: tree_exhausted
    why: Step 3 of section III stops on the bounds, not on a known optimum. The tables do not decide it.

statistics:
  successes: {kind: successes}
  mean: {kind: mean, of: counted, printing: cut}
  sd: {kind: sd, of: counted}
  median: {kind: median, of: counted}
  dimension: {kind: setting}
  swarm_size: {kind: setting}

causes:
  - algorithm: [BB]
    cause: >-
      The counts of branch and bound are those of its SQP solver, which the paper does not name. Ours is SciPy's SLSQP
      with every finite difference counted.
  - reading: [printed]
    algorithm: [PSO-Co, PSO-Bo]
    cause: Eq. 3 as printed constricts the step and not the velocity.
  - reading: [printed]
    algorithm: [PSO-In]
    cause: An inertia that falls over the whole budget falls too slowly.
  - cause: No cause is known. These lie near the ends of their intervals, where chance alone puts one or two values.

tables:
  table1:
    label: Table I
    caption: Successes in 30 runs, and the evaluations used, on F1. A failed run counts with all that it used.
  table2:
    label: Table II
    caption: Successes in 30 runs, and the evaluations used, on F2 to F7.
  table3: {label: Table III, caption: Dimensions and swarm sizes.}
  gradual:
    label: Second round
    caption: >-
      Gradual truncation beside plain rounding, 30 runs each. The paper reports no numbers for it. The ratio is the
      mean evaluations of gradual over plain.
figures:
  intervals:
    label: Intervals
    caption: >-
      Each published value against the 99% interval that our trials predict for it (grey band). Filled marks are
      inconsistent; grey marks agree without testing anything.
