"""The quick run of the real workflow, and the outputs that are committed."""

import pandas as pd
import pytest
from support import PAPERS, ROOT, SEED, STUDIED, snakemake

from intswarm.experiment.protocol import READINGS, load_protocol
from intswarm.experiment.store import read_trials
from intswarm.report.frames import read_csv

HEADER = "paper,table,problem,algorithm,statistic,reading,published,replicated,low,high,p_value,verdict,note,finding"
HEADER += ",cell_verdict"


@pytest.mark.parametrize("key", PAPERS)
def test_every_published_value_has_a_verdict_under_each_reading(outputs, key):
    published, verdicts = read_csv(ROOT / "papers" / key / "published.csv"), read_csv(outputs / "tables/verdicts.csv")
    assert ",".join(verdicts.columns) == HEADER
    for reading in READINGS:
        rows = verdicts[(verdicts["paper"] == key) & (verdicts["reading"] == reading)]
        assert rows.rename(columns={"published": "value"})[published.columns].equals(published.set_axis(rows.index))
    assert set(verdicts["verdict"]) <= {"consistent", "inconsistent", "not comparable"}
    assert verdicts.loc[verdicts["verdict"] != "consistent", "note"].all()


def test_the_summary_counts_the_findings_on_measured_numbers(outputs):
    summary, verdicts = pd.read_csv(outputs / "tables/summary.csv"), read_csv(outputs / "tables/verdicts.csv")
    is_apart = verdicts["statistic"].str.contains("differs_from|dimension|swarm_size|variables|constraints")
    numbers = verdicts[(verdicts["reading"] == "reconstructed") & ~is_apart]
    counts = pd.crosstab(numbers["paper"], numbers["finding"].str.replace(" ", "_"))
    assert (
        summary.set_index("paper").loc[counts.index, counts.columns].to_numpy().tolist() == counts.to_numpy().tolist()
    )
    assert summary.set_index("paper").loc[STUDIED, "wrong_algorithm_share"].between(0, 1).all()
    assert summary.set_index("paper").loc[STUDIED, "held_out_share"].notna().tolist() == [outputs == ROOT] * len(
        STUDIED
    )


@pytest.mark.parametrize("key", PAPERS)
def test_every_exhibit_is_there_in_every_format(outputs, key):
    protocol = load_protocol(ROOT / "papers" / key)
    for name in protocol.tables:
        assert len(pd.read_csv(outputs / "tables" / key / f"{name}.csv"))
        assert r"\end{longtable}" in (outputs / "tables" / key / f"{name}.tex").read_text("utf-8")
        assert ("QUICK RUN" in (outputs / "tables" / key / f"{name}.md").read_text("utf-8")) == (outputs != ROOT)
    for name in protocol.figures:
        assert (outputs / "figures" / key / f"{name}.png").read_bytes().startswith(b"\x89PNG")
        assert (outputs / "figures" / key / f"{name}.pdf").read_bytes().startswith(b"%PDF")


def test_a_table_shows_the_statistics_of_the_stored_trials(quick_run):
    trials, header = read_trials(quick_run / "results/trials/laskari2002/reconstructed/PSO-Co.parquet")
    row = read_csv(quick_run / "tables/laskari2002/table2.csv").query("Problem == 'F5' and Algorithm == 'PSO-Co'")
    assert row["Mean reconstr."].item() == f"{trials.query('problem == @row.Problem.item()')['counted'].mean():.1f}"
    assert (header["format_version"], header["seed"]) == (1, SEED)
    assert header["cells"][0]["options"]["constrict"] == "velocity"
    assert {"numba", "numpy", "intswarm"} <= header["packages"].keys()


def test_the_run_shows_its_progress_and_ends_with_the_verdicts_and_where_to_look(quick_run):
    closing = (quick_run.parent / "stdout.txt").read_text()
    assert all(
        word in closing
        for word in [
            "%) done",
            *PAPERS,
            "too few trials for a verdict",
            str(quick_run / "figures/README.md"),
            "QUICK RUN",
        ]
    )


@pytest.mark.slow
def test_a_quick_run_cannot_overwrite_real_outputs(tmp_path):
    (tmp_path / "tables").mkdir()
    refusal = snakemake(tmp_path, "-s", ROOT / "Snakefile", "--config", "quick=True", "outdir=.", ok=False)
    assert "holds real outputs" in refusal.stderr
