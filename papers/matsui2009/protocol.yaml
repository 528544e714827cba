citation:
  short: Matsui et al. (2009, unconfirmed)
  title: Particle swarm optimization combining diversification and intensification for nonlinear integer programming
  authors: [Matsui, Sakawa, Kato, Matsumoto]
  year: 2009
  unconfirmed: >-
    Our copy has no title page and no references. The title is a description, and the authors and the year are probable
    but not confirmed.
summary: >-
  The paper adds three mechanisms to rPSONLIP, a particle swarm for constrained integer programs: wrap-around at the
  bounds ("move with loop"), diversification, and intensification by local search. The resulting algorithm, rPSODINLIP,
  is compared with the genetic algorithm GANLIP.
notes:
  - >-
    We cannot compare any published number, because the paper does not give its three problem instances or most of its
    parameters. We test its claims on substitute instances of the same sizes: 30 quadratic knapsack problems, and 10
    series-system reliability problems of each of two sizes. Series systems are our guess from the magnitude of the
    published values, so any closeness to those values is by construction. We take the n = 3 of Table V to mean 30.
  - >-
    The paper gives only the name and population size of GANLIP, so we wrote our own genetic algorithm in two versions.
    With write-back, an individual's genes are replaced by the feasible point that they decode to. Our main baseline is
    the stronger version, without write-back. It needs far more function evaluations, but the paper compares at equal
    generations: 5000, with a population of 100. The tables show both versions and their evaluation counts.
  - >-
    We repeat the paper's experiment of 40 runs on the first instance of each family. These runs give Tables I to V, and
    decide the claims about the best run and about time. Every other instance gets three runs, and a paired t-test over
    a family's instances decides the claims about the mean. `standins.py` generates the instances. We fixed them before
    these runs, and report all of them.
  - >-
    A run's gap is its shortfall from the best value known. For the series systems and the first quadratic problem, that
    value is the maximum proved by the workflow rule `matsui2009_proof`. For the other quadratic problems, it is our best
    run of any algorithm. On all but the first series system of each size, a run stops once it reaches the maximum.
  - >-
    We interpret the paper's "efficiency" as the mean of the runs, and its "accuracy" as the best run. This fits the text
    and Table II if the headers of Table I are swapped. The best of 40 runs is a single observation, so we compare best
    runs by a precedence test. That test counts the runs of one algorithm that beat every run of the other.
  - >-
    The literal and reconstructed implementations are identical, because there are no comparable numbers to fit. For the
    same reason there is no sensitivity study, so our outcomes may depend on any option. We follow the text in two places
    where the authors may have meant otherwise: the inertia weight keeps decreasing (eq. 4), and steps 3 and 8 are two
    separate moves. The options `late_inertia` and `escape_move` offer the alternatives.
  - >-
    We tuned the main parameters with `python -m papers.matsui2009.tuning`, on separate instances and with similar effort
    for both algorithms. The other parameters are first guesses. The tuning used the two alternatives above and GANLIP
    with write-back, and was dominated by the quadratic problems, whose gaps are the largest. GANLIP may do better with
    more mutation.
  - >-
    We also designed the components that the paper only names, because we do not have the earlier papers that describe
    them. Particles start at rest, and the velocity limit is the width of the search bounds. In the modified move scheme,
    a particle at the global best drops its inertia and follows another particle's personal best. Multiple stretching
    averages Parsopoulos and Vrahatis's stretching functions, with constants 1e4, 1 and 1e-10. Secession (a random jump)
    and local search start when the global best stalls. GANLIP decodes relative to the best point so far, and keeps one
    elite individual.
  - >-
    The paper's reference 5 is probably its predecessor, Matsui et al. (2008). We could read only the opening of that
    paper, which gives no problems or parameters.
sources:
  - short: Matsui et al. (2008)
    title: Particle Swarm Optimization for Nonlinear Integer Programming Problems
    authors: [T. Matsui, K. Kato, M. Sakawa, T. Uno, K. Matsumoto]
    year: 2008
    venue: Proceedings of the International MultiConference of Engineers and Computer Scientists (IMECS), vol. II
    unconfirmed: Neither its pages nor a DOI was confirmed.

runs: 40
settings:
  size: 100
  generations: 5000
  relative_accuracy: 1e-10
  runs: 3 # per instance, for the paired tests
  reference_runs: 3
quick: {generations: 60}

problems:
  # The first instance of each family gets the paper's 40 runs, and each run lasts all 5000 generations.
  quadratic_n50_m5: &in_full
    {function: constrained_integer.quadratic_n50, runs: 40, reference_runs: 40, stop_at_target: false}
  quadratic_n50_m5_2: {function: constrained_integer.quadratic_n50_2}
  quadratic_n50_m5_3: {function: constrained_integer.quadratic_n50_3}
  quadratic_n50_m5_4: {function: constrained_integer.quadratic_n50_4}
  quadratic_n50_m5_5: {function: constrained_integer.quadratic_n50_5}
  quadratic_n50_m5_6: {function: constrained_integer.quadratic_n50_6}
  quadratic_n50_m5_7: {function: constrained_integer.quadratic_n50_7}
  quadratic_n50_m5_8: {function: constrained_integer.quadratic_n50_8}
  quadratic_n50_m5_9: {function: constrained_integer.quadratic_n50_9}
  quadratic_n50_m5_10: {function: constrained_integer.quadratic_n50_10}
  quadratic_n50_m5_11: {function: constrained_integer.quadratic_n50_11}
  quadratic_n50_m5_12: {function: constrained_integer.quadratic_n50_12}
  quadratic_n50_m5_13: {function: constrained_integer.quadratic_n50_13}
  quadratic_n50_m5_14: {function: constrained_integer.quadratic_n50_14}
  quadratic_n50_m5_15: {function: constrained_integer.quadratic_n50_15}
  quadratic_n50_m5_16: {function: constrained_integer.quadratic_n50_16}
  quadratic_n50_m5_17: {function: constrained_integer.quadratic_n50_17}
  quadratic_n50_m5_18: {function: constrained_integer.quadratic_n50_18}
  quadratic_n50_m5_19: {function: constrained_integer.quadratic_n50_19}
  quadratic_n50_m5_20: {function: constrained_integer.quadratic_n50_20}
  quadratic_n50_m5_21: {function: constrained_integer.quadratic_n50_21}
  quadratic_n50_m5_22: {function: constrained_integer.quadratic_n50_22}
  quadratic_n50_m5_23: {function: constrained_integer.quadratic_n50_23}
  quadratic_n50_m5_24: {function: constrained_integer.quadratic_n50_24}
  quadratic_n50_m5_25: {function: constrained_integer.quadratic_n50_25}
  quadratic_n50_m5_26: {function: constrained_integer.quadratic_n50_26}
  quadratic_n50_m5_27: {function: constrained_integer.quadratic_n50_27}
  quadratic_n50_m5_28: {function: constrained_integer.quadratic_n50_28}
  quadratic_n50_m5_29: {function: constrained_integer.quadratic_n50_29}
  quadratic_n50_m5_30: {function: constrained_integer.quadratic_n50_30}
  n20_m3: {<<: *in_full, function: constrained_integer.designs_n20_1}
  n20_m3_2: {function: constrained_integer.designs_n20_2}
  n20_m3_3: {function: constrained_integer.designs_n20_3}
  n20_m3_4: {function: constrained_integer.designs_n20_4}
  n20_m3_5: {function: constrained_integer.designs_n20_5}
  n20_m3_6: {function: constrained_integer.designs_n20_6}
  n20_m3_7: {function: constrained_integer.designs_n20_7}
  n20_m3_8: {function: constrained_integer.designs_n20_8}
  n20_m3_9: {function: constrained_integer.designs_n20_9}
  n20_m3_10: {function: constrained_integer.designs_n20_10}
  n3_m3: {<<: *in_full, function: constrained_integer.reliability_n30}
  n3_m3_2: {function: constrained_integer.reliability_n30_2}
  n3_m3_3: {function: constrained_integer.reliability_n30_3}
  n3_m3_4: {function: constrained_integer.reliability_n30_4}
  n3_m3_5: {function: constrained_integer.reliability_n30_5}
  n3_m3_6: {function: constrained_integer.reliability_n30_6}
  n3_m3_7: {function: constrained_integer.reliability_n30_7}
  n3_m3_8: {function: constrained_integer.reliability_n30_8}
  n3_m3_9: {function: constrained_integer.reliability_n30_9}
  n3_m3_10: {function: constrained_integer.reliability_n30_10}

algorithms:
  rPSONLIP: {method: rpsodinlip, problems: [quadratic*], loop: false, diversification: false, intensification: false}
  rPSONLIP with loop: {method: rpsodinlip, problems: [quadratic*], diversification: false, intensification: false}
  rPSONLIP with loop and diversification: {method: rpsodinlip, problems: [quadratic*], intensification: false}
  rPSODINLIP: {method: rpsodinlip}
  GANLIP: {method: ganlip, problems: [n20_m3*, n3_m3*]}
  GANLIP with write-back:
    {method: ganlip, problems: [quadratic_n50_m5, 'quadratic_n50_m5_?', n20_m3*, n3_m3*], write_back: true}
colours:
  rPSONLIP: sky
  rPSONLIP with loop: green
  rPSONLIP with loop and diversification: purple
  rPSODINLIP: blue
  GANLIP: orange
  GANLIP with write-back: red

options:
  random_factors:
    {about: Sampling of the random factors R1 and R2, text: silent, printed: per_particle, alternatives: [per_component]}
  late_inertia:
    about: Inertia weight after it reaches its final value
    text: stated
    printed: falling # as eq. 4 is printed
    alternatives: [held]
  escape_move:
    about: Relation of the escape move (eq. 5) to the ordinary move
    text: silent # steps 3 and 8 allow both interpretations
    printed: as_well # a second move, without repair
    alternatives: [instead]
  ties:
    about: Ties with a personal best
    text: stated
    printed: keep # as in steps 10 and 11; in the basic swarm of section III, a tie replaces the personal best
  inertia: {about: Initial inertia weight, text: silent, printed: 1.2, ours: true}
  final_inertia: {about: Final inertia weight, text: silent, printed: 0.1, ours: true}
  cognitive: {about: Cognitive coefficient c1, text: silent, printed: 2.0, ours: true}
  social: {about: Social coefficient c2, text: silent, printed: 2.0, ours: true}
  feasibility_evaluations: {about: Evaluation budget for a first feasible point, text: silent, printed: 100000, ours: true}
  mapping_probes: {about: Points tested per ray in the homomorphous mapping, text: silent, printed: 10, ours: true}
  repaired_share: {about: Share of the swarm repaired by bisection, text: silent, printed: 0.5, ours: true}
  stall: {about: Generations without improvement that define a stall, text: silent, printed: 100, ours: true}
  escape: {about: Generations of escape moves (eq. 5) after a stall, text: silent, printed: 20, ours: true}
  penalty: {about: Penalty G (eq. 7) from the first stall onwards, text: silent, printed: 1e12, ours: true}
  rescore:
    about: Rescoring of the best positions when a local optimum is stored
    text: silent
    printed: true
    alternatives: [false]
    ours: true
  memory: {about: Local optima stored for the penalty or for stretching, text: silent, printed: 20, ours: true}
  neighbourhood:
    about: Neighbourhood of the local search
    text: silent
    printed: unit_and_swap # a swap raises one variable and lowers another
    alternatives: [unit]
    ours: true
  local_steps: {about: Steps without improvement that end the local search, text: silent, printed: 5, ours: true}
  secession:
    about: Probability that a particle jumps at a stall (secession)
    text: silent
    printed: 0.1 # a jump goes to a random point, to the boundary or along an axis
    ours: true
  crossover: {about: GANLIP's probability of partially matched crossover, text: silent, printed: 0.4, ours: true}
  mutations: {about: GANLIP's mean mutations per individual, text: silent, printed: 1.0, alternatives: [3.0], ours: true}
  uniform_mutation: {about: GANLIP's share of uniform mutations, text: silent, printed: 0.5, ours: true}
  mutation_width: {about: "SD of GANLIP's other mutations, as a share of the range", text: silent, printed: 0.1, ours: true}
  inversion: {about: GANLIP's probability of inversion, text: silent, printed: 0.05, ours: true}
  scaling: {about: Expected copies of GANLIP's fittest individual, text: silent, printed: 4.0, ours: true}
  write_back:
    about: Write-back of decoded values in GANLIP
    text: silent
    printed: false
    alternatives: [true]
    ours: true

statistics:
  best: &unpublished {kind: not_comparable, reason: 'The paper does not give its instance, so we use a substitute.'}
  mean: *unpublished
  worst: *unpublished
  time_sec: {kind: not_comparable, reason: The published times are for another machine and an unpublished instance.}

benchmark:
  # Repair and local search cost evaluations too, so the paper's swarms spend up to 3 per particle and generation.
  budget: 1500000
  note: >-
    The paper does not publish its problems or most of its parameters, so the problems are generated substitutes, and
    intswarm supplies the parameters and the genetic algorithm GANLIP. The paper maximises, so all values are negated.
    It compares the final values of 40 runs and defines no success; the goal, and the default of 3 runs on most
    substitutes, are intswarm's. The paper also compares at 5,000 generations, whereas this budget lets the swarms run
    longer, with their inertia schedule stretched, and stops GANLIP without write-back much earlier.

tables:
  table1:
    label: Table I
    caption: >-
      With and without wrap-around at the bounds (the paper's "move with loop"), in 40 runs of 5000 generations. The
      published values appear under the paper's own headers, which seem to be swapped. Our runs are on a substitute
      quadratic problem, with the gap to its proven maximum in brackets.
  table2:
    label: Table II
    caption: >-
      With and without diversification, in 40 runs of 5000 generations. Our runs are on a substitute quadratic problem,
      with the gap to its proven maximum in brackets.
  table3:
    label: Table III
    caption: >-
      With and without intensification, in 40 runs of 5000 generations. Our runs are on a substitute quadratic problem,
      with the gap to its proven maximum in brackets.
  table4:
    label: Table IV
    caption: >-
      rPSODINLIP against both versions of our GANLIP, in 40 runs of 5000 generations. Our runs are on a substitute series
      system with 20 variables, with the gap to its proven maximum in brackets.
  table5:
    label: Table V
    caption: >-
      rPSODINLIP against both versions of our GANLIP, in 40 runs of 5000 generations. Our runs are on a substitute series
      system with 30 variables, with the gap to its proven maximum in brackets.
  ga_on_quadratic:
    label: GANLIP on the quadratic
    caption: >-
      rPSODINLIP against GANLIP with write-back, our cheaper genetic algorithm, in 40 runs on the substitute quadratic
      problem of Tables I to III. The paper does not make this comparison, and we do not run the other GANLIP here.
  orderings:
    label: Paired tests on many instances
    caption: >-
      The advantage of the first method over the second in the mean gap, in percentage points, with its 95% interval over
      our substitute instances. The published advantage is on the paper's instance. We also count the instances on which
      the two means are equal at the three decimals that the paper prints. A run that stops at the optimum saves evaluations.
  instances:
    label: Gaps on many instances
    caption: >-
      The gap to the best value known, in percent. Each entry is the best, mean or worst of three runs, averaged over the
      substitute instances of a family. The last two rows compare rPSODINLIP and GANLIP with write-back on the same instances.
  times: {label: Times, caption: The mean time per run in our 40 runs on the first instance of each family., timed: true}
figures:
  published_beside_ours:
    label: Published and replicated results
    main: true
    caption: >-
      The best, mean and worst of 40 runs, in the paper (left) and on our substitute instances (right). The paper does
      not publish its instances, so the panels have different scales and only the order of the methods can be compared.
      We swap the headers of Table I, to agree with the text and Table II. The interval of a replicated mean is a
      percentile bootstrap over the runs. GANLIP is our genetic algorithm, and write-back is its cheaper version.
  claims:
    label: Main claims
    claims: [more_accurate, superior]
    caption: >-
      Forest plots of rPSODINLIP against rPSONLIP and against our genetic algorithm GANLIP, on substitute instances. The
      three additions are wrap-around at the bounds, diversification and local search. The published effects are on the
      paper's own instances, so only their direction can be compared. A line is a 95% interval over the instances. A
      difference between two best runs has no interval.
  fig1_move:
    label: Fig. 1
    caption: >-
      One move of a particle on an example integer grid (eqs. 2 and 3). The three dashed terms add up to a velocity,
      which is rounded so that the particle stays on the grid. The square is the personal best, and the star is the
      global best.
  fig2_flow: {label: Fig. 2, caption: 'The flow chart of rPSONLIP, as we implement it.'}
  fig3_loop:
    label: Fig. 3
    caption: >-
      Wrap-around at the bounds (the paper's "move with loop"), on an example integer grid. Without wrap-around, a
      variable that pushes against a bound stays there. With wrap-around, the variable jumps to the opposite bound.
  fig4_escape:
    label: Fig. 4
    caption: >-
      One move of a particle after the global best has stalled (eq. 5), on an example integer grid. The third term points
      away from the global best (star) instead of towards it. The square is the personal best.
  fig5_local_search:
    label: Fig. 5
    caption: >-
      The local search of rPSODINLIP on an example function with two valleys (grey contours). The search always takes the
      best neighbour that is not tabu, so it climbs out of the first valley.
  gaps:
    label: Gaps on many instances
    caption: >-
      The gap to the best value known, for three runs on each substitute instance (dots), and its mean (black bar). Each
      family of instances has its own scale. The best value known is the proven maximum where we have one, and otherwise
      our best run of any method. Most quadratics have no proven maximum. The counts on the right are the runs that
      reach the best value known.
