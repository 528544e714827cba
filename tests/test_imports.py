"""What may depend on what."""

import re
import subprocess
import sys
from collections import Counter
from fnmatch import fnmatchcase
from itertools import combinations

import pytest
from support import PAPERS, ROOT, TINY

from intswarm.sources import PACKAGE, source_files

LAYERS = [
    "inputs",
    "engine",
    "problems",
    "algorithms",
    "comparators",
    "optimize",
    "experiment",
    "analysis",
    "report",
    "judging",
    "workflow",
    "benchmarking",
]


def reached_from(layer):
    files = source_files(*(PACKAGE / layer).rglob("*.py"))
    return {file.relative_to(PACKAGE).parts[0] for file in files} & set(LAYERS), files


@pytest.mark.parametrize("layer", LAYERS)
def test_no_layer_imports_a_later_one(layer):
    assert reached_from(layer)[0] <= set(LAYERS[: LAYERS.index(layer) + 1])


@pytest.mark.parametrize("layer", ["analysis", "report"])
def test_statistics_and_pages_need_no_compiler(layer):
    layers, files = reached_from(layer)
    assert not layers & {"algorithms", "problems"}
    assert not any("import numba" in (text := file.read_text("utf-8")) or "from numba" in text for file in files)


def test_an_edit_to_judge_reruns_no_trial_and_no_study():
    steps = [
        f"intswarm.workflow.steps.{name}" for name in ("trials", "variant", "verdicts", "sensitivity", "comparison")
    ]
    assert [file for file in source_files(*steps) if file.parent.name == "judging"] == []


def test_the_engine_has_no_circle_of_imports():
    reached = {file: source_files(file) for file in (PACKAGE / "engine").glob("*.py")}
    assert [(a.stem, b.stem) for a, b in combinations(reached, 2) if a in reached[b] and b in reached[a]] == []


def test_no_two_types_share_a_name():
    """Two algorithms each have a `Workspace`, which is the same thing in both: the arrays that it works in."""
    code = "\n".join(file.read_text("utf-8") for file in PACKAGE.rglob("*.py"))
    names = Counter(re.findall(r"(?m)^(?:class )?([A-Z][a-z]\w*)(?:[(:]| = (?:Literal|Annotated))", code))
    assert [name for name, count in names.items() if count > 1] == ["Workspace"]


def test_every_folder_is_a_layer():
    assert {path.parent.name for path in PACKAGE.glob("*/__init__.py")} == set(LAYERS)


def loads_numba(program, folder):
    command = [sys.executable, "-c", f"{program}\nimport sys; print('numba' in sys.modules)"]
    done = subprocess.run(command, cwd=folder, text=True, stdout=subprocess.PIPE, check=True)
    return done.stdout.split()[-1] != "False"


def test_planning_every_paper_loads_no_numba(tmp_path):
    program = f"""
from intswarm.workflow.rules import open_project
papers = open_project({str(ROOT)!r}, dict(outdir="out")).papers
assert sorted(papers) == {PAPERS}
assert all(batch.fingerprint for paper in papers.values() for batch in paper.stored("printed").values())
"""
    assert not loads_numba(program, tmp_path)


def test_the_steps_that_run_no_trials_load_no_numba(tmp_path):
    steps = {file.stem for file in PACKAGE.glob("workflow/steps/[!_]*.py")} - {"compile", "trials", "variant"}
    assert not loads_numba(f"from intswarm.workflow.steps import {', '.join(sorted(steps))}", tmp_path)


def test_a_job_of_trials_starts_without_pandas_and_can_still_import_it():
    program = """
import sys
from intswarm.workflow.lean import start_lean
start_lean()
import pyarrow
pyarrow.array([1.0])
assert "numba" in sys.modules and not {"pandas", "scipy.linalg"} & sys.modules.keys()
import pandas, scipy.linalg
"""
    subprocess.run([sys.executable, "-c", program], check=True)


def test_papers_import_only_what_the_docs_allow():
    page = (ROOT / "docs/adding-a-paper.md").read_text("utf-8")
    (section,) = re.findall(r"(?ms)^#+ What a paper's folder may import$(.*?)(?=^##? |\Z)", page)
    allowed = re.findall(r"`(intswarm[\w.*]*)`", section)
    allowed += [name.removesuffix(".*") for name in allowed]
    files = [file for folder in (ROOT / "papers", TINY) for kind in ("*.py", "*.smk") for file in folder.rglob(kind)]
    code = "\n".join(file.read_text("utf-8") for file in files)
    imported = set(re.findall(r"(?m)^ *(?:from|import) (intswarm[\w.]*)", code))
    assert imported
    assert {module for module in imported if not any(fnmatchcase(module, name) for name in allowed)} == set()


def test_the_shared_workflow_names_no_paper():
    files = [ROOT / "Snakefile", *(ROOT / "workflow").rglob("*.*")]
    assert [(file.name, key) for file in files for key in PAPERS if key in file.read_text("utf-8").lower()] == []
