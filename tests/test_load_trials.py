"""`load_trials`, on files that are stored as the workflow stores them."""

import shutil

import pandas as pd
import pytest
from support import RELEASED, TINY, edit

from intswarm import InputError, load_trials, read_trials
from intswarm.experiment.store import write_trials
from intswarm.workflow.config import Config
from intswarm.workflow.project import Paper


@pytest.fixture
def stored(tmp_path):
    """A project whose readings differ for PSO and agree for DE."""
    folder = shutil.copytree(TINY, tmp_path / "papers" / TINY.name)
    edit(folder / "protocol.yaml", "alternatives: [immediate]", "reconstructed: immediate, why: It fits.")
    edit(folder / "protocol.yaml", "method: de", "method: de, updating: deferred")
    paper = Paper(folder, Config(seed=1, quick=True, outdir=str(tmp_path)))
    for reading in ("printed", "reconstructed"):
        for file, batch in paper.stored(reading).items():
            write_trials(file, batch.header(), batch.rows())
    trials = tmp_path / "results/trials" / TINY.name
    shutil.copytree(trials / "printed", trials / "experiments")
    return trials


def test_each_reading_is_whole_and_the_experiments_are_left_out(stored, tmp_path):
    trials = load_trials("Tiny2026", tmp_path)
    homes = {("printed", "DE"): "printed", ("reconstructed", "DE"): "printed"}
    homes |= {("printed", "PSO"): "printed", ("reconstructed", "PSO"): "reconstructed"}
    assert len(trials) == 4 * 6
    for (reading, algorithm), rows in trials.groupby(["reading", "algorithm"]):
        expected = read_trials(stored / homes[reading, algorithm] / f"{algorithm}.parquet").trials
        pd.testing.assert_frame_equal(rows.drop(columns="reading").reset_index(drop=True), expected)
    assert len(load_trials(tmp_path / "papers/tiny2026", outdir=tmp_path)) == len(trials)


def test_a_missing_file_is_not_replaced_by_the_other_readings(stored, tmp_path):
    (stored / "reconstructed/PSO.parquet").unlink()
    with pytest.warns(UserWarning, match="Missing or left over: reconstructed/PSO.parquet"):
        trials = load_trials("tiny2026", tmp_path)
    assert set(trials.query("reading == 'reconstructed'")["algorithm"]) == {"DE"}


def test_a_quick_run_is_marked(stored, tmp_path):
    (tmp_path / "QUICK_RUN.txt").touch()
    with pytest.warns(UserWarning, match="QUICK RUN"):
        load_trials("tiny2026", tmp_path)


def test_trials_of_a_release_open_without_their_protocol(tmp_path):
    (folder := tmp_path / "results/trials/old2020/printed").mkdir(parents=True)
    shutil.copy(RELEASED / "trials.parquet", folder / "PSO.parquet")
    assert len(load_trials("old2020", tmp_path)) == 2 * len(read_trials(RELEASED / "trials.parquet").trials)


def test_the_wrong_place_is_named(stored, tmp_path):
    with pytest.raises(InputError, match=r"no trials of sun2019\. It has those of tiny2026"):
        load_trials("sun2019", tmp_path)
    with pytest.raises(InputError, match="must be the folder that holds results/"):
        load_trials("tiny2026", tmp_path / "results")
    with pytest.raises(InputError, match=r"is a folder.*load_trials"):
        read_trials(stored)
