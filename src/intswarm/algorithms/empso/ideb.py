"""IDeb, the update rule of Sun and Gao (2019), section 2.4.1, which lets an infeasible point be a personal best.

Line numbers are those of the paper's pseudocode.
"""

import cmath

from intswarm.engine.jit import kernel
from intswarm.engine.options import Choice
from intswarm.engine.score import Score, beats, is_feasible, value_of, violation_of


class Multiples(Choice):
    """How the ratios of values and of violations are formed when the new point has the better value.

    The paper defines the two ratios for the opposite case only.
    """

    UNCHANGED = 0
    INVERTED = 1  # so that both exceed 1 again, for positive values


@kernel
def wins_trade_off(new: Score, best: Score, multiples: Multiples) -> bool:
    """Return whether an infeasible new point replaces an infeasible personal best.

    The ratio of the objective values is used as it stands, whatever its sign.
    """
    f, f_best, violation, best_violation = value_of(new), value_of(best), violation_of(new), violation_of(best)
    if f <= f_best and violation <= best_violation:  # line 24, with the text's dominance where one of the two ties
        return new != best
    if f > f_best and violation < best_violation:
        return best_violation / violation > f / f_best  # line 27
    if f < f_best and violation > best_violation:  # line 31
        if multiples == Multiples.INVERTED:
            return violation / best_violation < f_best / f
        return best_violation / violation < f / f_best
    return False


@kernel
def ideb_replaces(new: Score, best: Score, tolerance: float, r: float, multiples: Multiples) -> bool:
    """Return whether the new point replaces the personal best under IDeb.

    `tolerance` is Pr, and r is uniform in [0, 1). A NaN or an infinity has no ratio, and is left to Deb's rule.
    """
    if (is_feasible(new) and is_feasible(best)) or not (cmath.isfinite(new) and cmath.isfinite(best)):
        return beats(new, best)  # line 3
    if is_feasible(best):
        return value_of(new) < value_of(best) and r < tolerance  # lines 7 to 9
    if is_feasible(new):
        return value_of(new) < value_of(best) or r > tolerance  # lines 14 to 18
    return wins_trade_off(new, best, multiples)
