methods:
  - text: >-
      The three swarms differ in the inertia $w$ and the constriction factor $\chi$. In PSO-In, $w$ falls from 1 to 0.1 and
      $\chi = 1$. PSO-Co has $w = 1$ and $\chi = 0.729$, and PSO-Bo has both the falling $w$ and that $\chi$. In all three
      $c_1 = c_2 = 2$, the speed is at most 4, and each new position is rounded to the nearest integers.
    equations:
      - v \leftarrow w v + c_1 r_1 (p - x) + c_2 r_2 (g - x) \tag{2}
      - x \leftarrow x + \chi v \tag{3}
    code: [algorithms/pso.py:move]
  - text: >-
      In eq. 3, $\chi$ shortens the step and leaves the velocity as it is. Our reconstruction multiplies the right side of
      eq. 2 by $\chi$ instead. A swarm has 10 to 100 particles, by problem. Each of 30 runs ends at the optimum, or fails
      after 25,000 evaluations. A second round, for which the paper prints no numbers, rounds the positions gradually.
  - text: >-
      The baseline is branch and bound (BB), depth first. At each node it solves the problem in real numbers by sequential
      quadratic programming (SQP). Unless the solution is no better than the best integer point so far, it splits the
      range of one variable.
    code:
      - algorithms/branch_and_bound/search.py:search_node
      - algorithms/branch_and_bound/search.py:halve
      - algorithms/branch_and_bound/sqp.py:solve_as_in_1998
      - algorithms/branch_and_bound/sqp.py:solve_by_textbook

problems:
  F1_*: {name: F1, objective: '${|x_1|} + \cdots + {|x_n|}$'}
  F2_d5: {objective: '$x_1^2 + \cdots + x_n^2$'}
  F3: {objective: 'A convex quadratic, $x^T Q x - c^T x$'}
  F4: {objective: '$(9 x_1^2 + 2 x_2^2 - 11)^2 + (3 x_1 + 4 x_2^2 - 7)^2$'}
  F5: {objective: '$(x_1 + 10 x_2)^2 + 5 (x_3 - x_4)^2 +$ $(x_2 - 2 x_3)^4 + 10 (x_1 - x_4)^4$'}
  F6: {objective: '$2 x_1^2 + 3 x_2^2 + 4 x_1 x_2 - 6 x_1 - 3 x_2$'}
  F7: {objective: '$123.08 x_1^2 + 203.64 x_2^2 + 182.25 x_1 x_2 -$ $138.08 x_1 - 232.92 x_2 - 3803.84$'}

questions:
  - Did the program apply the constriction factor as eq. 3 does, or to the velocity?
  - Did it draw the random factors for each coordinate?
  - Over what share of a run did the inertia fall?
  - Which program was the branch and bound, and with which settings?
