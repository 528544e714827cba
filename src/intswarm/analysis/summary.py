"""The rows of tables/summary.csv: one for each paper, in its reconstructed configuration."""

import pandas as pd

from intswarm.analysis.findings import FINDINGS

COUNTS = [finding.replace(" ", "_") for finding in FINDINGS]
COLUMNS = [
    *("paper", *COUNTS, "held_out_share", "wrong_algorithm_share", "reproduced_share", "printed_share"),
    *("held_out_numbers", "held_out_share_inferred", "held_out_numbers_inferred"),
    *("signs", "signs_consistent", "settings", "settings_consistent"),
    *("cells", "cells_reproduced", "cells_reproduced_printed", "typical_factor"),
    *("wrong_algorithm_cells", "wrong_algorithm_factor"),
]


def summary_row(paper: str, scores: pd.DataFrame, held_out: pd.DataFrame | None) -> pd.Series:
    """Return a paper's row of the summary, from its `scores`, which are indexed by the reading's name.

    The held-out scores of problems whose target or definition was inferred are counted separately.
    """
    row, printed = {"paper": paper, **scores.loc["reconstructed"]}, scores.loc["printed"]
    row |= {"printed_share": printed["reproduced_share"], "cells_reproduced_printed": printed["cells_reproduced"]}
    if held_out is not None:
        for inferred, rows in held_out.groupby("inferred"):
            suffix = "_inferred" if inferred else ""
            if tested := rows["tested"].sum():
                row[f"held_out_share{suffix}"] = round(rows["reproduced"].sum() / tested, 3)
                row[f"held_out_numbers{suffix}"] = tested
    return pd.Series(row).reindex(COLUMNS)
