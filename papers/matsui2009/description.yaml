methods:
  - text: >-
      The base swarm, rPSONLIP, starts from feasible points and rounds its velocity, so that it stays on the integers. The
      inertia $w$ falls linearly (eq. 4). Part of the swarm is brought back by bisection when it leaves the feasible region.
      Three further devices against stalling come from earlier papers that we do not have, so their details are ours.
    equations:
      - v \leftarrow w v + c_1 r_1 (p - x) + c_2 r_2 (g - x) \tag{2}
      - x \leftarrow x + v \tag{3}
    code:
      - algorithms/rpsodinlip/search.py:move
      - algorithms/rpsodinlip/search.py:inertia_at
      - algorithms/rpsodinlip/lattice_moves.py:round_velocity
      - algorithms/operators/feasibility.py:bisect
  - text: >-
      rPSODINLIP adds three things. In the move with loop, a variable that presses on one of its bounds goes to the other.
      Diversification sets in when $g$ has long stayed the same: the swarm stores it as a local optimum and flies away from
      it for a while, and a point's value rises by a penalty for each stored optimum within a distance of 1 (eqs. 6 to 8).
    equations:
      - v \leftarrow w v + c_1 r_1 (p - x) - c_2 r_2 (g - x) \tag{5}
    code:
      - algorithms/rpsodinlip/lattice_moves.py:advance
      - algorithms/rpsodinlip/search.py:update_velocity
      - algorithms/rpsodinlip/local_optima.py:penalised
  - text: >-
      Intensification is a local search from $g$, which keeps moving to the best neighbour that it has not just visited.
      The rival, GANLIP, is a genetic algorithm whose individuals are decoded into feasible points.
    code:
      - algorithms/rpsodinlip/search.py:intensify
      - algorithms/rpsodinlip/tabu_search.py:tabu_step
      - algorithms/ganlip.py:decode
      - algorithms/ganlip.py:breed

problems:
  quadratic_*: {name: Stand-ins for Tables I to III, objective: 'Maximise a quadratic within linear limits (30 knapsacks)'}
  n20_*:
    name: Stand-ins for Table IV
    objective: Maximise the reliability of stages in series by choosing a design for each (10 systems)
  n3_*: {name: Stand-ins for Table V, objective: The same by choosing a number of parallel units (10 systems)}

questions:
  - What were the three problems, and the parameters other than size and generations?
  - Are the headers of Table I swapped, and how many variables has the problem of Table V?
  - Does the move of eq. 5 replace the ordinary move, or follow it?
