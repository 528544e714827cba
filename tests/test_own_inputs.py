"""What the trials of a paper's own code depend on, and that no stale code or data is ever used."""

import shutil
import subprocess
import sys

import pytest
from example_support import COMPILED, TRIALS, trials_of, write_example
from support import edit, empty_project, snakemake

from intswarm import InputError, read_trials
from intswarm.experiment.lookup import problem_in, problem_sources
from intswarm.report.code_place import place_of
from intswarm.sources import source_digest


def write(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text)


def centred_on(paper, expression, opening=""):
    """Move the example's optimum to a constant that its problems.py computes when it is loaded."""
    edit(paper / "problems.py", "x - 3", "x - CENTRE")
    edit(paper / "problems.py", "\n\ndef bowl", f"from pathlib import Path\n{opening}\nCENTRE = {expression}\ndef bowl")


def centre(paper):
    return problem_in(paper, "problems.py:bowl").function.__globals__["CENTRE"]


FILES = {
    "papers/example2026/centre.tsp": "1",
    "papers/example2026/knap01": "2",
    "papers/example2026/a/data.csv": "3",
    "papers/example2026/b/data.csv": "4",
    "papers/example2026/notes.md": "",
    "papers/example2026/loose/loaded.py": "",
    "papers/example2026/claims.py": "from papers.example2026 import wording",
    "papers/example2026/wording.py": "",
    "helper.py": "import library.part",
    "library/__init__.py": "",
    "library/part.py": "",
    "library/unused.py": "",
    "data/declared.txt": "5",
}


@pytest.mark.parametrize(
    ("changes", "reruns"),
    [
        ({"papers/example2026/centre.tsp": "9"}, True),
        ({"papers/example2026/knap01": "9"}, True),
        ({"papers/example2026/a/data.csv": "4", "papers/example2026/b/data.csv": "3"}, True),
        ({"helper.py": "import library.part  # edited"}, True),
        ({"library/__init__.py": "x = 1"}, True),
        ({"library/part.py": "x = 1"}, True),
        ({"data/declared.txt": "9"}, True),
        ({"papers/example2026/loose/loaded.py": "x = 1"}, True),
        ({"papers/example2026/wording.py": "x = 1"}, False),
        ({"library/unused.py": "x = 1"}, False),
        ({f"papers/example2026/{name}": "9" for name in ("notes.md", "README.md", "exhibits.py", "run.log")}, False),
        ({f"papers/example2026/{name}": "9" for name in ("published.csv", "baseline/samples.csv", ".hidden")}, False),
    ],
)
def test_what_an_edit_must_rerun(tmp_path, changes, reruns):
    def digest(root, files):
        paper = write_example(root)
        centred_on(paper, 3, "import helper\nINTSWARM_INPUTS = ['../../data']")
        write(root, files)
        return source_digest(*problem_sources(paper, "problems.py:bowl"))

    assert (digest(tmp_path / "first", FILES) != digest(tmp_path / "papers/second", FILES | changes)) == reruns


@pytest.mark.parametrize(
    ("declared", "words"),
    [("['missing.txt']", "does not exist"), ("'published.csv'", "must be a list"), ("[Path('x')]", "the expression")],
)
def test_a_declaration_that_would_track_nothing_is_refused(paper, declared, words):
    centred_on(paper, 3, f"INTSWARM_INPUTS = {declared}")
    with pytest.raises(InputError, match=f"problems.py, line 5: INTSWARM_INPUTS .*{words}"):
        centre(paper)


@pytest.mark.parametrize(
    ("file", "text", "expression"),
    [
        ("../../centre.txt", "4", "np.loadtxt(Path(__file__).parents[2] / 'centre.txt')"),
        ("centre.md", "4", "int((Path(__file__).parent / 'centre.md').read_text())"),
        ("../../far.py", "C = 4", "__import__('importlib').import_module('far').C"),
    ],
)
def test_a_file_that_is_read_but_not_tracked_gets_a_warning_until_it_is_declared(paper, capsys, file, text, expression):
    write(paper, {file: text})
    centred_on(paper, expression, "import colorsys, scipy.integrate")
    assert centre(paper) == 4
    (line,) = capsys.readouterr().err.splitlines()
    assert f"problems.py reads {(paper / file).resolve()}, but an edit to that file would rerun no trial" in line
    edit(paper / "problems.py", "import colorsys", f"INTSWARM_INPUTS = [{file!r}]\nimport colorsys")
    write(paper, {file: text.replace("4", "5")})
    assert (centre(paper), capsys.readouterr().err) == (5, "")


@pytest.mark.parametrize("module", ["helper", "papers.example2026.helper"])
def test_each_checkout_gets_its_own_helper_and_every_edit_to_it(tmp_path, monkeypatch, module):
    file = module.replace(".", "/") + ".py"
    papers = {value: write_example(tmp_path / str(value)) for value in (1, 2)}
    for value, paper in papers.items():
        centred_on(paper, "C", f"from {module} import C")
        write(paper.parents[1], {file: f"C = {value}"})
    monkeypatch.syspath_prepend(tmp_path / "1")  # as in a notebook that was started there
    assert [centre(papers[value]) for value in (1, 2, 1, 2)] == [1, 2, 1, 2]
    write(tmp_path / "2", {file: "C = 7"})
    assert centre(papers[2]) == 7


def test_an_edit_to_a_helper_that_is_found_through_the_path_is_seen(paper, monkeypatch):
    monkeypatch.syspath_prepend(paper)
    centred_on(paper, "C", "from beside import C")
    for value in (1, 2):
        write(paper, {"beside.py": f"C = {value}"})
        assert centre(paper) == value


def test_a_compiled_helper_at_the_root_is_never_taken_from_a_cache_and_is_linked_by_its_path(tmp_path):
    write_example(project := empty_project(tmp_path / "papers/checkout"))
    paper = write_example(project, COMPILED)
    helper = "from intswarm.toolkit import compiled\nfrom other import C\n"
    write(project, {"helper.py": f"{helper}@compiled\ndef bowl(x, params, g):\n    return C"})
    edit(paper / "problems.py", "PROBLEMS", "from helper import bowl\nPROBLEMS")
    for value in (1.0, 2.0):
        write(project, {"other.py": f"C = {value}"})
        assert problem_in(paper, "problems.py:bowl").at([0, 0, 0])[0] == value
    assert place_of(problem_in(paper, "problems.py:bowl").function).address == "../helper.py#L4-L5"


@pytest.mark.slow
@pytest.mark.parametrize(
    ("file", "old", "new"), [("midpoint.py", "(a + b) / 2", "(a + b) / 3"), ("protocol.yaml", "0.6", "0.9")]
)
def test_trials_that_ran_during_an_edit_are_not_kept_after_it_is_undone(tmp_path, file, old, new):
    paper, target = write_example(project := empty_project(tmp_path)), f"{TRIALS}/Midpoint.parquet"
    expected = trials_of(shutil.copytree(paper, tmp_path / "copy/example2026"), seed=7)["counted"]
    shutil.copy(paper / file, tmp_path / "edited")
    edit(tmp_path / "edited", old, new)
    # This hook runs once the jobs are planned, and before the first of them starts.
    hook = "    start_run(PROJECT, workflow.dag)\n"
    edit(project / "Snakefile", hook, f"{hook}    shell('if [ -e edited ]; then mv edited {paper / file}; fi')\n")

    def counted():
        return read_trials(project / target, first=len(expected)).trials["counted"]

    assert f"{file} was edited during the run" in snakemake(project, target, "--config", "seed=7", ok=False).stderr
    assert not counted().equals(expected)
    edit(paper / file, new, old)
    snakemake(project, target, "--config", "seed=7")
    assert counted().equals(expected)


@pytest.mark.slow
def test_trials_that_saw_a_file_added_during_the_run_are_not_kept_after_it_is_removed(tmp_path):
    paper, target = write_example(project := empty_project(tmp_path)), f"{TRIALS}/PSO.parquet"
    centred_on(paper, "len(list(Path(__file__).parent.glob('*.txt')))")
    write(project, {"added.txt": ""})
    hook = "    start_run(PROJECT, workflow.dag)\n"
    edit(project / "Snakefile", hook, f"{hook}    shell('if [ -e added.txt ]; then mv added.txt {paper}; fi')\n")
    assert "added.txt was edited during the run" in snakemake(project, target, ok=False).stderr
    (paper / "added.txt").unlink()
    snakemake(project, target)
    assert list(read_trials(project / target).trials["solution"][0]) == [0] * 3


@pytest.mark.slow
def test_a_helper_at_the_root_reruns_the_trials_and_goes_into_the_archive(tmp_path):
    paper = write_example(project := empty_project(tmp_path))
    centred_on(paper, "C", "from helper import C")
    for value in (4, 5):
        write(project, {"helper.py": f"C = {value}"})
        snakemake(project, "archive")
        assert list(read_trials(project / TRIALS / "PSO.parquet").trials["solution"][0]) == [value] * 3
    command = [sys.executable, "-m", "tarfile", "--list", "results/intswarm-archive.tar.gz"]
    assert "intswarm/helper.py" in subprocess.check_output(command, cwd=project, text=True).split()
