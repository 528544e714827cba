methods:
  - text: >-
      The barebones swarm (BB) has no velocity. It draws each coordinate from a normal distribution whose mean lies halfway
      between the two bests, and whose standard deviation is their distance. BBExp does so with probability 0.5, and
      otherwise takes the coordinate of $p$ (eq. 7).
    equations:
      - x \leftarrow N((p + g) / 2, \, {|p - g|}) \tag{6}
    code: [algorithms/barebones.py:move, algorithms/barebones.py:gaussian_coordinate]
  - text: The standard swarm (PSO) has $w = 0.72$ and $c_1 = c_2 = 1.49$.
    equations:
      - v \leftarrow w v + c_1 r_1 (p - x) + c_2 r_2 (g - x) \tag{4}
      - x \leftarrow x + v \tag{5}
    code: [algorithms/pso.py:move]
  - text: >-
      Differential evolution (DE) breeds an offspring from three other members $a$, $b$ and $c$, with $F = 0.5$. One
      coordinate comes from eq. 8, and each of the rest does with probability 0.9, or else from the parent (eq. 9). The
      better of parent and offspring stays. All four algorithms have 50 members and 30 runs, and round every new point.
    equations:
      - x \leftarrow c + F (a - b) \tag{8}
    code: [algorithms/de.py:breed]

problems:
  F1_*: {name: F1}
  F2: {objective: '$(9 x_1^2 + 2 x_2^2 - 11)^2 + (3 x_1 + 4 x_2 - 7)^2$'}

questions:
  - What happened to a particle at the edge of the box?
  - Which way were exact halves rounded?
  - How was the diversity of a swarm, which Fig. 2 plots, measured?
