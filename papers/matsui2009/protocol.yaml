citation:
  short: Matsui et al. (2009, unconfirmed)
  title: Particle swarm optimization combining diversification and intensification for nonlinear integer programming
  authors: [Matsui, Sakawa, Kato, Matsumoto]
  year: 2009
  unconfirmed: >-
    Our copy has no title page and no references. The title is a description, and the authors and the year are probable
    but not confirmed.
summary: >-
  It adds three mechanisms (a move with loop, diversification and intensification) to a swarm for constrained integer
  programs, rPSONLIP, and compares the result, rPSODINLIP, with a genetic algorithm, GANLIP.
notes:
  - >-
    The paper publishes neither its three instances nor most parameters, so none of its numbers can be compared. We
    generate substitute instances of the same shapes: 30 quadratic knapsacks, and 10 series systems of each size. The
    series systems are a guess from the size of the published values, and any closeness to those values is by
    construction. Table V says n = 3, which we take for 30.
    The first instance of each family gets the paper's experiment: 40 runs of 5000 generations. Those runs give Tables I
    to V, and decide the claims about the best run and about time. Every other instance gets three runs. Claims about the
    mean are decided by a paired t-test over all instances of a family. The instances were fixed before these runs.
  - >-
    The paper gives GANLIP's name and size alone. Ours runs in the stronger of two forms, in which an individual does not
    take over the values that it decoded to. That needs far more evaluations, but the paper compares by generations: both
    algorithms get 100 individuals and 5000 of them. The cheaper form, with write-back, stands beside it in the tables,
    with the evaluations of both.
  - >-
    `standins.py` generates the instances, and every one is reported. A gap is measured from the maximum that the rule
    `matsui2009_proof` proves, and the three runs on a further series system stop there, since their result is then
    final. Only the first quadratic has a proof, so on the others a gap is measured from our best run of any method.
  - >-
    We read the paper's "efficiency" as the mean of its runs and its "accuracy" as their best, which fits the text and
    Table II if the headers of Table I are swapped. The best of 40 runs is a single observation. We compare two such values
    by a precedence test, which counts the runs of one method that beat every run of the other.
  - >-
    With no numbers to fit, nothing can tell two readings apart. One set of options is run, and stands under both names.
    It follows eq. 4 to the letter and takes steps 3 and 8 as two moves. Neither may be meant, so each has a repair among
    its alternatives. There is no sensitivity study, since no fit could choose among them, and our outcomes may depend
    on any of these options. `python -m papers.matsui2009.tuning` settled our main choices, with those repairs, with like effort for
    both algorithms, and on other instances than those reported. The rest are first guesses. Gaps on the quadratic are
    the largest, so they decided, and GANLIP was tuned with write-back. It may do better with more mutation.
  - >-
    Some parts that the paper only names are fixed in the code. We do not have the earlier papers that describe
    them, so these are ours too. Particles start at rest, and no step is wider than the box. In the modified move scheme,
    a particle on the swarm's best drops its inertia and follows another's best. Stretching is the mean of Parsopoulos
    and Vrahatis's functions, with constants 1e4, 1 and 1e-10. Secession and the local search set in at a stall. GANLIP
    decodes against the best point so far, and keeps one elite.
  - >-
    The paper's predecessor, Matsui et al. (2008), is probably its reference 5. We could read only the opening of that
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
  runs: 3 # on each instance of the paired tests
  reference_runs: 3
quick: {generations: 60}

problems:
  # The first instance of each family gets the paper's 40 runs, each of all 5000 generations.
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
  random_factors: {about: How often R1 and R2 are drawn, text: silent, printed: per_particle, alternatives: [per_component]}
  late_inertia:
    about: Whether the inertia falls past its final value, as eq. 4 prints, or stays there
    text: stated
    printed: falling
    alternatives: [held]
  escape_move:
    about: Whether eq. 5 follows the ordinary move without repair, or replaces it. Steps 3 and 8 can be read either way
    text: silent
    printed: as_well
    alternatives: [instead]
  ties:
    about: Whether an equal value replaces a particle's best. Steps 10 and 11 say no; section III, on the basic swarm, yes
    text: stated
    printed: keep
  inertia: {about: The first inertia, text: silent, printed: 1.2, ours: true}
  final_inertia: {about: The final inertia, text: silent, printed: 0.1, ours: true}
  cognitive: {about: c1, text: silent, printed: 2.0, ours: true}
  social: {about: c2, text: silent, printed: 2.0, ours: true}
  feasibility_evaluations: {about: The budget for finding a first feasible point, text: silent, printed: 100000, ours: true}
  mapping_probes: {about: Points along a ray that the homomorphous mapping tests, text: silent, printed: 10, ours: true}
  repaired_share: {about: The share of the swarm that bisection repairs, text: silent, printed: 0.5, ours: true}
  stall: {about: Generations without a better best that count as long, text: silent, printed: 100, ours: true}
  escape: {about: Generations for which eq. 5 then holds, text: silent, printed: 20, ours: true}
  penalty: {about: The penalty G of eq. 7. It applies from the first stall on, text: silent, printed: 1e12, ours: true}
  rescore:
    about: Whether the stored bests are judged again when a local optimum is stored
    text: silent
    printed: true
    alternatives: [false]
    ours: true
  memory: {about: Local optima that are kept for the penalty or for stretching, text: silent, printed: 20, ours: true}
  neighbourhood:
    about: The neighbours in the local search; a swap raises one variable and lowers another
    text: silent
    printed: unit_and_swap
    alternatives: [unit]
    ours: true
  local_steps: {about: Steps without a gain that end the local search, text: silent, printed: 5, ours: true}
  secession:
    about: The chance that a particle jumps at a stall, to a random point, to the boundary or along an axis
    text: silent
    printed: 0.1
    ours: true
  crossover: {about: GANLIP's chance of partially matched crossover, text: silent, printed: 0.4, ours: true}
  mutations: {about: GANLIP's mean number of mutations of an individual, text: silent, printed: 1.0, alternatives: [3.0], ours: true}
  uniform_mutation: {about: The share of those that go to any value, text: silent, printed: 0.5, ours: true}
  mutation_width: {about: 'The SD of the others, as a share of the range', text: silent, printed: 0.1, ours: true}
  inversion: {about: GANLIP's chance of inversion, text: silent, printed: 0.05, ours: true}
  scaling: {about: Copies that GANLIP's fittest individual can expect, text: silent, printed: 4.0, ours: true}
  write_back:
    about: Whether an individual of GANLIP keeps the values that it decoded to
    text: silent
    printed: false
    alternatives: [true]
    ours: true

statistics:
  best: &unpublished {kind: not_comparable, reason: The paper does not give the instance. Ours is a stand-in.}
  mean: *unpublished
  worst: *unpublished
  time_sec: {kind: not_comparable, reason: Seconds on another machine and on an instance that the paper does not give.}

tables:
  table1:
    label: Table I
    caption: >-
      With and without wrap-around at the bounds (the paper's "move with loop"), in 40 runs of 5000 generations. The
      published values stand under the paper's own headers, which seem to be swapped. Our runs are on a substitute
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
      rPSODINLIP against both forms of our GANLIP, in 40 runs of 5000 generations. Our runs are on a substitute series
      system with 20 variables, with the gap to its proven maximum in brackets.
  table5:
    label: Table V
    caption: >-
      rPSODINLIP against both forms of our GANLIP, in 40 runs of 5000 generations. Our runs are on a substitute series
      system with 30 variables, with the gap to its proven maximum in brackets.
  ga_on_quadratic:
    label: GANLIP on the quadratic
    caption: >-
      A comparison that the paper does not make, in 40 runs on the substitute quadratic problem of Tables I to III. Only
      the cheaper form of GANLIP runs here.
  orderings:
    label: Paired tests on many instances
    caption: >-
      The advantage of the first method over the second in the mean gap, in percentage points, with its 95% interval over
      our substitute instances. The published advantage is on the paper's instance. We also count the instances on which
      the two means are equal at the three decimals that the paper prints. A run that stops at the optimum saves evaluations.
  instances:
    label: Gaps on many instances
    caption: >-
      The gap to the best value known, in percent. Each figure is the best, mean or worst of three runs, averaged over the
      substitute instances of a family. The last two rows compare rPSODINLIP with the cheaper GANLIP on the same instances.
  times: {label: Times, caption: The mean time of one of our 40 runs on the first instance of each family., timed: true}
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
      paper's own instances, so only their direction can be compared. A line is a 95% interval over the instances, and a
      difference between two best runs has none.
  fig1_move:
    label: Fig. 1
    caption: >-
      One move of a particle on a made-up grid of integers (eqs. 2 and 3). The three dashed terms add up to a velocity,
      which is rounded so that the particle stays on the grid. The particle's best position is the square, and the
      swarm's best position is the star.
  fig2_flow: {label: Fig. 2, caption: 'The flow chart of rPSONLIP, as we implement it.'}
  fig3_loop:
    label: Fig. 3
    caption: >-
      Wrap-around at the bounds (the paper's "move with loop"), on a made-up grid of integers. Without it, a variable
      that pushes against a bound stays there. With it, the variable jumps to the opposite bound.
  fig4_escape:
    label: Fig. 4
    caption: >-
      One move of a particle after the swarm's best position has stalled (eq. 5), on a made-up grid of integers. The
      third term points away from that position, where it usually points towards it. The particle's best position is the
      square, and the swarm's best position is the star.
  fig5_local_search:
    label: Fig. 5
    caption: >-
      The local search of rPSODINLIP on a made-up function with two valleys (grey contours). The search always takes the
      best neighbour that is not tabu, so it climbs out of the first valley.
  gaps:
    label: Gaps on many instances
    caption: >-
      The gap to the best value known, for three runs on each substitute instance (dots), and its mean (black bar). Each
      family of instances has its own scale. The best value known is the proven maximum where we have one, and otherwise
      our best run of any method. Most quadratics have no proven maximum. The counts on the right are the runs that
      reach it.
