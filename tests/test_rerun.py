"""`intswarm rerun` and `rerun_cell`."""

import re
import shlex

import pandas as pd
import pytest
from support import ROOT, SEED, TINY, edit

from intswarm import InputError, read_trials, rerun_cell
from intswarm.cli import main
from intswarm.experiment.changes import plan_changes
from intswarm.experiment.protocol import load_protocol
from intswarm.report.frames import read_csv
from intswarm.workflow.what_if.scenarios import parse_changes

OMRAN = load_protocol(ROOT / "papers/omran2007")


def planned(algorithm="PSO", problem="F2", protocol=OMRAN, **changes):
    return plan_changes(protocol, problem, algorithm, "reconstructed", changes)[1]


@pytest.mark.parametrize(("reading", "changes"), [("reconstructed", {}), ("printed", {"reading": "Printed"})])
def test_an_unchanged_cell_gives_the_committed_verdicts(reading, changes):
    committed = read_csv(ROOT / "tables/laskari2002/verdicts.csv").query(
        "problem == 'F5' and algorithm == 'PSO-Co' and reading == @reading"
    )
    verdicts = rerun_cell("laskari2002", "F5", "PSO-Co", **changes)
    assert list(verdicts["verdict"]) == list(committed["verdict"])
    assert list(verdicts["replicated"]) == pytest.approx(list(committed["replicated"].astype(float)), rel=1e-5)


def test_a_change_gives_what_the_same_edit_of_the_protocol_gives(tiny_paper):
    changed = rerun_cell(tiny_paper, "sphere", "DE", size=10, updating="immediate")
    assert not changed.equals(rerun_cell(tiny_paper, "sphere", "DE"))
    edit(tiny_paper / "protocol.yaml", "size: 20", "size: 10")
    edit(tiny_paper / "protocol.yaml", "printed: deferred", "printed: immediate")
    assert changed.equals(rerun_cell(str(tiny_paper), "sphere", "DE", seed=SEED))


def test_any_setting_or_option_can_change_in_any_letter_case():
    cell = planned(
        "pso", "f2", Size=20, inertia=0.5, evaluations=None, generations=9, walls="NONE", f2="As_Laskari"
    ).cell
    assert (cell.options["size"], cell.options["inertia"], cell.options["walls"]) == (20, 0.5, "none")
    assert (cell.settings.evaluations, cell.settings.generations, cell.settings.function) == (None, 9, "integer.f4")
    assert planned(method="de", scale=0.7).cell.options["scale"] == 0.7
    assert planned(problem="F1 (n = 30)").cell.problem == "F1_d30"
    assert (planned(runs=100).protocol.runs, planned(runs=100).cell.trials) == (100, 500)
    assert planned(coin="per_particle").is_like(planned())
    assert not planned(interval_width=2).is_like(planned())


def test_a_change_wins_where_the_protocol_pins_an_option(tiny_paper):
    edit(tiny_paper / "protocol.yaml", "method: de", "method: de, updating: deferred")
    plan = planned("DE", "sphere", load_protocol(tiny_paper), updating="immediate")
    assert plan.cell.options["updating"] == "immediate"


def test_values_are_numbers_switches_or_words():
    words = ["a=20", "b = 1e-6", "c=True", "d=null", "e=none", "f=problems.py:Bowl", "g=[1]"]
    assert list(parse_changes(words).values()) == [20, 1e-6, True, None, "none", "problems.py:Bowl", "[1]"]


@pytest.mark.parametrize(
    ("words", "said"),
    [
        ("omran F2 PSO", "unknown paper 'omran'; choose from .*omran2007"),
        ("papers/none F2 PSO", "protocol.yaml"),
        ("omran2007 F9 PSO", "unknown problem 'F9'; choose from F1_d5, "),
        ("omran2007 F2 GA", "unknown algorithm 'GA'; choose from PSO, DE, BB, BBExp"),
        ("omran2007 F2 PSO particles=20", "unknown name 'particles'.* options are: rounding, .* inertia, .* size, "),
        ("omran2007 F2 PSO scale=0.5", "unknown name 'scale'"),
        ("omran2007 F2 PSO size=2", "^intswarm: size: .* 4"),
        ("omran2007 F2 PSO f2=squared", "f2: must be one of as_printed, as_laskari"),
        ("omran2007 F2 PSO walls=soft", "walls: must be one of none, "),
        ("omran2007 F2 PSO interval_root=cube", "root_of"),
        ("omran2007 F2 PSO reference_runs=1e9", "the limit is 100000"),
        ("omran2007 F2 PSO size 20", "'size' is not a change"),
        ("omran2007 F2 PSO size=20 SIZE=30", "given twice"),
        ("omran2007 F2 PSO goal=nan", "goal: "),
        ("omran2007 all all particles=20", "unknown name 'particles'"),
        ("omran2007 F2 PSO --sweep size", "--sweep: 'size' is not a name with its values"),
        ("omran2007 F2 PSO --sweep size=20,2", "^intswarm: size: .* 4"),
        ("omran2007 F2 PSO --sweep size=20,30 SIZE=40", "given twice"),
        ("omran2007 F2 PSO --sweep size=20,30 --sweep inertia=1,2", "only once"),
        ("omran2007 F2 PSO --sweep seed=1,2", "applies to every column"),
        ("omran2007 F2 PSO --outdir /dev/null/out", "cannot write to the folder"),
        ("omran2007 F2 PSO seed=-1", "seed: must be"),
        ("omran2007 F2 PSO reading=mine", "choose from printed, reconstructed"),
    ],
)
def test_a_wrong_word_gets_one_line_with_the_right_ones(capsys, words, said):
    assert main(["rerun", *words.split()]) == 2
    (line,) = capsys.readouterr().err.splitlines()
    assert re.search(said, line)


def test_the_function_refuses_what_the_command_does():
    with pytest.raises(InputError, match="unknown name 'particles'"):
        rerun_cell("omran2007", "F2", "PSO", particles=20)


def test_a_slip_in_the_folder_is_refused_as_the_workflow_would(tiny_paper):
    edit(tiny_paper / "protocol.yaml", "inertia: 1", "inertai: 1")
    with pytest.raises(InputError, match="inertai: unknown key"):
        rerun_cell(tiny_paper, "sphere", "DE")


def test_a_count_of_successes_is_not_judged_against_another_number_of_runs():
    assert list(rerun_cell(TINY, "sphere", "PSO", runs=40)["verdict"]) == ["not comparable"]
    with pytest.warns(UserWarning, match="nothing is changed for this result by size"):
        verdicts = rerun_cell(TINY, "sphere", "PSO", size=20)
    assert (list(verdicts["verdict"]), verdicts.attrs["over_all_trials"]["trials"]) == (["consistent"], 300)


def test_the_command_prints_the_three_side_by_side(capsys):
    before, after = (rerun_cell(TINY, "sphere", "DE", seed=7, **change).iloc[0] for change in ({}, {"size": 10}))
    assert main(["rerun", str(TINY), "sphere", "DE", "size=10", "seed=7"]) == 0
    printed = capsys.readouterr().out
    assert "size is 10 instead of 20." in printed
    assert re.search(rf"(?m)^mean +12.5 +✗ {before.replicated:.1f} \(.*\) +✗ {after.replicated:.1f} \(", printed)
    assert re.search(r"(?m)^Reproduces +no +no$", printed)


def test_it_says_when_nothing_changes_and_when_nothing_is_published(tiny_paper, capsys):
    edit(tiny_paper / "published.csv", "1,sphere,DE,mean,12.5\n", "")
    assert main(["rerun", str(tiny_paper), "sphere", "DE", "size=20"]) == 0
    printed = capsys.readouterr().out
    assert all(words in printed for words in ("Nothing is changed", "has no number", "of 300"))


def printed_by(capsys, paper, words):
    assert main(["rerun", str(paper), *words.split()]) == 0
    return capsys.readouterr().out


def test_the_lines_give_the_values_in_effect(tiny_paper, capsys):
    edit(tiny_paper / "protocol.yaml", "of: counted}", "of: counted, over: successful}")
    printed = printed_by(capsys, tiny_paper, "sphere DE goal=-1 reference_runs=5 evaluations=null generations=3")
    assert "goal is -1 instead of 1e-06." in printed
    assert "reference_runs is 20 instead of 300." in printed
    assert "add runs=5" in printed
    assert re.search(r"(?m)^Evaluations spent +[\d,]+ +1,600$", printed)  # 20 runs of 4 populations of 20
    assert not re.search(r"null|nan|\(none\)", printed)
    with pytest.warns(UserWarning, match="cannot be below runs"):
        rerun_cell(TINY, "sphere", "PSO", reference_runs=5)


def test_a_sweep_of_the_whole_paper_equals_single_reruns_and_is_saved(tiny_paper, tmp_path, capsys):
    edit(tiny_paper / "protocol.yaml", "size: 20", "size: 20, reference_runs: 40")
    printed = printed_by(capsys, tiny_paper, f"ALL all --sweep scale=0.6,0.9 --outdir {tmp_path / 'out'} seed=3")
    assert "1 of the 2 results are affected by scale=0.9." in printed
    assert re.search(r"(?m)^Results reproduced +0 of 1 +0 of 1 +0 of 1$", printed)  # PSO's result is trivial
    table = pd.read_csv(tmp_path / "out/table.csv").set_index(["scenario", "algorithm"])
    alone = rerun_cell(tiny_paper, "sphere", "DE", seed=3, scale=0.9).attrs["over_all_trials"]
    assert dict(table.loc[("scale=0.9", "DE"), list(alone)]) == pytest.approx(alone)
    assert table["evaluations"].xs("PSO", level="algorithm").nunique() == 1
    trials = read_trials(tmp_path / "out/trials-scale_0_9.parquet").trials
    assert dict(trials.groupby("algorithm")["evaluations"].sum()) == dict(table["evaluations"]["scale=0.9"])
    assert all((tmp_path / "out" / name).exists() for name in ("means.png", "table.tex", "verdicts.csv"))


def test_fewer_runs_explain_no_mismatch(capsys):
    assert re.search("Explains mismatches +cannot be judged", printed_by(capsys, TINY, "all all reference_runs=20"))


@pytest.mark.slow
def test_a_change_to_the_whole_paper_is_weighed_as_the_workflow_weighs_it(capsys):
    printed = printed_by(capsys, "sun2019", "all all baseline_start=unchecked")
    experiment = pd.read_csv(ROOT / "tables/sun2019/experiments.csv").iloc[0]
    score = pd.read_csv(ROOT / "tables/sun2019/scores.csv").iloc[1]
    expected = {
        "Results reproduced": f"{score['cells_reproduced']} of {score['cells']} ",
        "Mismatches resolved": f"{experiment['mended']} of",
        "Mismatches created": f"{experiment['broken']}\n",
        "Change in the log score": f"{experiment['log_score_gain']:+}",
    }
    assert [name for name, text in expected.items() if not re.search(f"{name} +{re.escape(text)}", printed)] == []


@pytest.mark.slow
def test_the_command_of_the_readme_prints_what_the_manual_shows(capsys):
    (command,) = re.findall(r"(?m)^intswarm (rerun .*)", (ROOT / "README.md").read_text("utf-8"))
    assert main(shlex.split(command, comments=True)) == 0
    blocks = dict(re.findall(r"(?s)```(\w+)\n(.*?)```", (ROOT / "docs/rerun.md").read_text("utf-8")))
    assert capsys.readouterr().out == blocks["text"]
    exec(blocks["python"], {})
