"""An output stands only if it was made from the present inputs, whatever the dates and `.snakemake/` say."""

import json
import os
import re
import shutil
import subprocess
import sys
import tarfile
import time
from types import ModuleType

import pytest
from pypdf import PdfReader
from support import FIVE, ROOT, STUDIED, commit, drawn, edit, snakemake, tiny_project

from intswarm.experiment.store import read_trials
from intswarm.report.frames import read_csv
from intswarm.sources import PACKAGE
from intswarm.workflow.code import files_run_by
from intswarm.workflow.config import load_config
from intswarm.workflow.internals import replace_class
from intswarm.workflow.project import Project
from intswarm.workflow.studies import from_earlier_code, studies_of

PAPER = "papers/tiny2026"
LONG_AGO = (1e9, 1e9)


@pytest.fixture
def project(tmp_path, tiny_run):
    """A finished run as a ZIP would bring it: elsewhere, with new dates, and without `.snakemake/`."""
    ignore = shutil.ignore_patterns(".snakemake")
    return shutil.copytree(tiny_run, tmp_path / "a copy", ignore=ignore, copy_function=shutil.copy)


def backdated_edit(path, old, new):
    edit(path, old, new)
    os.utime(path, LONG_AGO)


def planned(project, *arguments, env=None):
    """By rule, how many jobs a run would have."""
    stats = snakemake(project, "--dry-run", *arguments, env=env).stdout
    return {rule.removeprefix("tiny2026_"): int(count) for rule, count in re.findall(r"(?m)^(\w+) +(\d+)$", stats)}


def with_own_package(project):
    shutil.copytree(PACKAGE, project / "src/intswarm", ignore=shutil.ignore_patterns("__pycache__"))
    return os.environ | {"PYTHONPATH": str(project / "src")}


def provenance(project):
    return json.loads((project / "results/provenance.json").read_text("utf-8"))


def test_a_copy_has_nothing_to_do_until_the_seed_changes(project):
    assert planned(project) == {}
    assert planned(project, "--config", "seed=7")["trials"] == 2


def test_stale_trials_run_again_together_with_the_compilation_that_they_wait_for(project):
    assert "trials" not in planned(project, "--forcerun", "compile")
    assert planned(project, "--forcerun", "compile", "--config", "seed=7")["trials"] == 2


def test_stale_trials_run_again_together_with_the_file_that_they_copy_from(project):
    protocol = project / PAPER / "protocol.yaml"
    edit(protocol, "problems:\n", "problems:\n  loose: {function: integer.f2_d5, accuracy: $accuracy}\n")
    edit(
        protocol,
        "options:\n",
        "options:\n  accuracy: {about: The accuracy, printed: 0.5, reconstructed: 2.5, why: Fit.}\n",
    )
    files = [f"results/trials/tiny2026/{reading}/DE.parquet" for reading in ("printed", "reconstructed")]
    snakemake(project, *files)
    snakemake(project, *files, "--config", "seed=7")
    assert [read_trials(project / file).header["seed"] for file in files] == [7, 7]


def test_a_published_table_with_an_older_date_is_judged_again_without_a_trial(project):
    backdated_edit(project / PAPER / "published.csv", "12.5", "13.5")
    assert "running" not in snakemake(project).stderr
    assert list(read_csv(project / "tables/verdicts.csv")["published"]) == ["20/20", "13.5"] * 2
    assert "13.5" in (project / "report/tiny2026.md").read_text("utf-8")


@pytest.mark.parametrize(
    ("file", "old", "new", "trials"),
    [
        ("algorithms/de.py", "def breed(", "def broken(", 1),
        ("experiment/batch.py", '"dimension": problem.dimension', '"dimension": 0', 2),
        ("experiment/store.py", '"zstd"', '"gzip"', 2),
        ("workflow/steps/trials.py", "batch.rows()", "[]", 2),
        ("report/intswarm.mplstyle", "\n", "\n\n", 0),
        ("report/templates/paper.md.jinja", "## Errata", "## Slips", 0),
    ],
)
def test_a_source_with_an_older_date_reruns_what_it_decides(project, file, old, new, trials):
    environment = with_own_package(project)
    backdated_edit(project / "src/intswarm" / file, old, new)
    jobs = planned(project, env=environment)
    assert (jobs.get("trials", 0), jobs["report"]) == (trials, 1)


def test_an_edit_that_keeps_a_files_size_and_date_is_not_hidden_by_its_bytecode(project):
    environment = with_own_package(project)
    environment.pop("PYTHONDONTWRITEBYTECODE", None)
    for old, new in [("{paper.headline}.", "{paper.headline}!"), ("{paper.headline}!", "{paper.headline}?")]:
        backdated_edit(project / "src/intswarm/report/conclusion.py", old, new)
        snakemake(project, "results/report.html", env=environment)
        assert f"\n0 of 1 results reproduce{new[-1]}" in (project / "report/tiny2026.md").read_text("utf-8")


def test_a_table_that_was_put_back_or_altered_is_named_and_made_again(project, tiny_run):
    backdated_edit(project / "tables/tiny2026/table1.md", "20/20", "19/20")
    assert "tables/tiny2026/table1.md differs from what the workflow wrote" in snakemake(project).stderr
    assert drawn(project) == drawn(tiny_run)


def test_an_edit_reaches_the_report_even_if_a_run_in_between_gave_the_same_tables(project):
    edit(project / PAPER / "protocol.yaml", "summary: Counts", "summary: Tallies")
    snakemake(project, "tiny2026")
    assert planned(project).keys() >= {"report", "article"}


def test_a_papers_own_rule_runs_though_its_output_came_with_the_clone(project):
    rule = 'rule proof:\n    output:\n        "tables/proof.txt",\n    shell:\n        "echo proved > {output}"\n\n\n'
    target = "rule tiny2026:\n    input:\n"
    edit(project / PAPER / "rules.smk", target, f'{rule}{target}        "tables/proof.txt",\n')
    (project / "tables/proof.txt").write_text("taken on trust\n")
    snakemake(project, "tiny2026")
    assert (project / "tables/proof.txt").read_text() == "proved\n"
    assert planned(project, "tiny2026") == {}


def test_touch_lets_no_stale_or_missing_output_pass_as_current(project):
    stale, missing = "tables/tiny2026/table1.md", "figures/tiny2026/intervals.png"
    edit(project / PAPER / "published.csv", "12.5", "13.5")
    (project / missing).unlink()
    before = drawn(project), planned(project, "archive")
    assert "--touch changes only dates" in snakemake(project, "archive", "--touch").stderr
    assert (drawn(project), planned(project, "archive")) == before
    assert before[1].keys() >= {"verdicts", "tables", "figures", "archive"}
    listed = provenance(project)["sha256"]
    assert "results/trials/tiny2026/printed/DE.parquet" in listed
    assert not listed.keys() & {stale, missing}
    assert not (project / "results/intswarm-archive.tar.gz").exists()


def test_touch_hides_no_edit_to_the_python_code_of_a_papers_own_rule(project):
    rules, script = project / PAPER / "rules.smk", project / PAPER / "scripts/write.py"
    inline = 'rule inline:\n    output: "inline.txt"\n    run:\n        open(output[0], "w").write("old")\n'
    scripted = 'rule scripted:\n    output: "scripted.txt"\n    script: "scripts/write.py"\n'
    rules.write_text("\n".join([rules.read_text("utf-8"), inline, scripted]), "utf-8")
    script.parent.mkdir()
    script.write_text('open(snakemake.output[0], "w").write("old")\n')
    snakemake(project, "inline", "scripted")
    assert planned(project, "inline", "scripted") == {}
    edit(rules, '"old"', '"new"')
    edit(script, '"old"', '"new"')
    snakemake(project, "inline", "scripted", "--touch")
    assert planned(project, "inline", "scripted") == {"inline": 1, "scripted": 1, "total": 2}


@pytest.mark.slow
def test_a_clone_proves_the_optima_and_runs_no_study(tmp_path):
    for name in ("papers", "studies", "tables", "figures", "report"):
        shutil.copytree(ROOT / name, tmp_path / name)
    jobs = planned(tiny_project(tmp_path))
    assert jobs["matsui2009_proof"] == 1
    assert not jobs.keys() & {"variant", "sensitivity", "comparison", "comparison_trials"}
    assert planned(tmp_path, "studies")["sensitivity"] == len(STUDIED) + 1


def test_an_edit_during_a_run_fails_it_and_leaves_the_job_to_be_done_again(project):
    edit_the_table = f"open({PAPER + '/published.csv'!r}, 'a').write('\\n')\n"
    (project / PAPER / "claims.py").write_text(f"{edit_the_table}CLAIMS = {{}}\n")
    assert "published.csv was edited during the run" in snakemake(project, "tiny2026_claims", ok=False).stderr
    assert "claims" in planned(project, "tiny2026_claims")


@pytest.mark.parametrize(
    "line",
    [
        "from papers.tiny2026.claims import CLAIMS",
        "from papers.tiny2026 import claims",
        "from papers.tiny2026 import (\n    other,\n    claims as stated,\n)",
        "import os, papers.tiny2026.claims as stated",
        "def late():\n\tfrom .claims import CLAIMS",
        "from papers.tiny2026 import (  # the claims (all of them)\n    claims,\n)",
        "import os; from . import claims",
        "if True: import papers.tiny2026.claims",
        "from papers.tiny2026 import (\n\n\n    claims,\n)\n\n\nx = 1",
        "x = 1\n\n\ndef late():\n    import papers.tiny2026.claims\n\n\ny = 2",
    ],
)
def test_every_way_to_import_a_papers_own_file_is_followed(tmp_path, line):
    (folder := tmp_path / PAPER).mkdir(parents=True)
    for name, text in {"exhibits": line, "claims": "import intswarm.analysis.npi", "errata": ""}.items():
        (folder / f"{name}.py").write_text(text)
    files = set(files_run_by("collect", folder / "exhibits.py"))
    assert {folder / "claims.py", PACKAGE / "analysis/npi.py"} <= files
    assert folder / "errata.py" not in files


@pytest.mark.parametrize(
    ("line", "reached"),
    [
        ("from intswarm.problems import find_problem", "problems/data/quadratic_n50.json"),
        ("from intswarm import rerun_cell", "algorithms/barebones.py"),
        ("from intswarm.analysis.grounds import cost", "analysis/measures.py"),
    ],
)
def test_what_a_paper_reaches_by_name_is_among_its_code(tmp_path, line, reached):
    (folder := tmp_path / PAPER).mkdir(parents=True)
    (folder / "errata.py").write_text(line)
    assert PACKAGE / reached in set(files_run_by("collect", folder / "errata.py")) - set(files_run_by("collect"))


def test_an_edit_to_a_file_that_the_exhibits_import_redraws_them(project):
    (project / PAPER / "claims.py").write_text("CLAIMS, HEADING = {}, 'Mean'\n")
    edit(project / PAPER / "exhibits.py", "\nTABLES", "from papers.tiny2026.claims import HEADING\nTABLES")
    edit(project / PAPER / "exhibits.py", '"Mean"', "HEADING")
    snakemake(project, "tiny2026_tables")
    edit(project / PAPER / "claims.py", "Mean", "Average")
    snakemake(project, "tiny2026_tables")
    assert "Average" in (project / "tables/tiny2026/table1.md").read_text("utf-8")


def test_the_provenance_and_the_closing_words_name_only_what_this_seed_and_these_sources_gave(project):
    commit(project, ".")
    before = provenance(project)["sha256"]
    snakemake(project, "--force", "tiny2026_claims")
    assert (provenance(project)["sha256"], provenance(project)["uncommitted_code"]) == (before, False)

    edit(project / PAPER / "published.csv", "12.5", "13.5")
    said = snakemake(project, "tiny2026_verdicts", "--config", "seed=7").stdout
    record = provenance(project)
    assert (record["seed"], record["uncommitted_code"]) == (7, True)
    made = ["DE.parquet", "PSO.parquet", "verdicts.csv", "samples.csv", "scores.csv", "experiments.csv"]
    made += ["cells.csv", "unpublished_values.csv"]
    assert sorted(name.rpartition("/")[2] for name in record["sha256"]) == sorted(made)
    assert {job["step"] for job in record["jobs"]} == {"trials", "verdicts"}
    assert "Report:" not in said


@pytest.mark.parametrize("cut", [["--until", "tiny2026_verdicts"], ["--omit-from", "collect"]])
def test_a_run_that_is_cut_short_lists_no_old_table_as_current(project, cut):
    edit(project / PAPER / "published.csv", "12.5", "13.5")
    snakemake(project, *cut)
    assert "13.5" not in (project / "tables/verdicts.csv").read_text("utf-8")
    listed = provenance(project)["sha256"]
    assert ("tables/tiny2026/verdicts.csv" in listed, "tables/verdicts.csv" in listed) == (True, False)


def test_snakemakes_report_packs_no_old_table(project):
    edit(project / PAPER / "published.csv", "12.5", "13.5")
    assert "is missing or out of date" in snakemake(project, "--report", "report.zip", ok=False).stderr
    assert not (project / "report.zip").exists()


def test_a_part_of_snakemake_that_is_gone_stops_the_run():
    class Base:
        def kept(self): ...

    class Ours(Base):
        def kept(self): ...
        def renamed(self): ...

    module = ModuleType("module")
    with pytest.raises(SystemExit, match=r"has no Base\.renamed"):
        replace_class(module, Ours)
    del Ours.renamed
    with pytest.raises(SystemExit, match=r"has no module\.Base"):
        replace_class(module, Ours)
    module.Base = Base
    replace_class(module, Ours)
    assert module.Base is Ours


def test_the_archive_has_no_leftover_and_knows_what_is_current(project, tiny_run, tmp_path):
    (project / "tables/tiny2026/withdrawn.csv").write_text("old\n")
    snakemake(project, "archive")
    with tarfile.open(project / "results/intswarm-archive.tar.gz") as archive:
        archive.extractall(tmp_path, filter="data")
    unpacked = tmp_path / "intswarm"
    assert drawn(unpacked).keys() == drawn(tiny_run).keys()
    environment = os.environ | {"PYTHONPATH": str(unpacked / "src")}
    assert planned(unpacked, env=environment) == {}
    backdated_edit(unpacked / "src/intswarm/algorithms/de.py", "def breed(", "def broken(")
    assert planned(unpacked, env=environment)["trials"] == 1
    (project / "LICENSE").write_text("new\n")
    assert planned(project, "archive") == {"archive": 1, "total": 1}


@pytest.mark.slow
def test_an_odd_machine_gets_a_line_for_each_oddity_and_the_usual_results(tmp_path, tiny_run):
    project, next_year = tiny_project(tmp_path / "project"), time.time() + 3e7
    for file in project.rglob("*.*"):
        os.utime(file, (next_year, next_year))
    (tmp_path / "file").touch()  # nothing can be made beneath it, even by root
    environment = {name: value for name, value in os.environ.items() if not name.startswith(("XDG_", "MPL"))}
    environment |= {"HOME": str(tmp_path / "file/home"), "MPLBACKEND": "no_such_backend"}
    said = snakemake(project, env=environment).stderr
    opening = said.partition("Building DAG")[0]
    for words in ("cannot be written", "MPLBACKEND=no_such_backend is ignored", "dated in the future"):
        assert opening.count(words) == said.count(words) == 1
    assert drawn(project) == drawn(tiny_run)
    assert planned(project, env=environment) == {}


def test_make_installs_again_when_the_lock_file_or_the_folder_changes_whatever_the_dates(tmp_path):
    def flag(folder):
        command = ["make", "--dry-run", "install"]
        return subprocess.run(command, cwd=folder, text=True, capture_output=True, check=True).stdout.split()[-1]

    for name in ("Makefile", "pyproject.toml", "requirements.lock"):
        shutil.copy(ROOT / name, tmp_path)
    (tmp_path / ".venv").mkdir()
    (tmp_path / (installed := flag(tmp_path))).touch()
    os.utime(tmp_path / installed, LONG_AGO)
    assert not flag(tmp_path).startswith(".venv")
    assert flag(shutil.copytree(tmp_path, tmp_path / "copy")).startswith(".venv")
    backdated_edit(tmp_path / "requirements.lock", "numpy==", "numpy==1")
    assert flag(tmp_path).startswith(".venv")


def opened(root, **config):
    return Project(root, load_config(ROOT / "config.yaml", {"outdir": str(root), **config}))


def left_out(root, **config):
    return {study.paper.key for study in studies_of(opened(root, **config)) if not study.is_kept()} & {
        *FIVE,
        "comparison",
    }


@pytest.fixture
def clone(tmp_path):
    """The committed studies, under a folder that is named like one of the checkout's own."""
    for name in ("papers", "studies", "tables/studies", "figures/studies"):
        shutil.copytree(ROOT / name, tmp_path / "papers/intswarm" / name)
    return tmp_path / "papers/intswarm"


def test_the_committed_studies_are_those_of_the_committed_inputs_and_of_no_other_seed():
    assert left_out(ROOT) == set(), "run the target `studies`, and commit its outputs"
    assert left_out(ROOT, seed=7) == {*STUDIED, "comparison"}


@pytest.mark.parametrize(
    ("file", "old", "new", "dropped"),
    [
        ("papers/omran2007/protocol.yaml", "evaluations: 50000", "evaluations: 2000", {"omran2007"}),
        ("papers/omran2007/published.csv", "F1_d30,PSO,mean,", "F1_d30,PSO,mean,1", {"omran2007"}),
        ("papers/sun2019/claims.py", "import", "import ", {"sun2019"}),
        ("tables/studies/sun2019/claims.csv", "holds", "fails", {"sun2019"}),
        ("studies/comparison/plots.py", "import", "import ", {"comparison"}),
        ("papers/omran2007/protocol.yaml", "caption: Mean", "caption: The mean", set()),
        ("papers/omran2007/exhibits.py", "import", "import ", set()),
    ],
)
def test_a_change_drops_the_studies_that_it_reaches_and_no_others(clone, file, old, new, dropped):
    backdated_edit(clone / file, old, new)
    assert left_out(clone) == dropped


def test_an_algorithms_code_marks_the_studies_that_run_it_and_neither_it_nor_a_library_drops_any(clone):
    for study in studies_of(opened(clone)):  # the committed records may be from earlier code already
        record = json.loads(study.record_file.read_text("utf-8"))
        study.record_file.write_text(json.dumps(record | {"package_code": study.package_code}))
    assert from_earlier_code(opened(clone)) == []
    program = "import importlib.metadata as m; m.version = lambda name: '0.0'\n"
    program += "import sys, pathlib, test_freshness as t; root = pathlib.Path(sys.argv[1])\n"
    program += "print(len(t.left_out(root)), *sorted(t.from_earlier_code(t.opened(root))))"
    environment = with_own_package(clone)
    backdated_edit(clone / "src/intswarm/algorithms/barebones.py", "def move(", "def broken(")
    # A new key of the protocol is a change of the code, and not of any paper's settings.
    edit(clone / "src/intswarm/experiment/protocol.py", "    summary: str\n", "    summary: str\n    new: int = 0\n")
    command = [sys.executable, "-c", program, clone]

    def kept_and_marked():
        return subprocess.check_output(command, cwd=ROOT / "tests", env=environment, text=True).split()

    assert kept_and_marked() == ["0", *sorted(["comparison", *STUDIED])]
    shutil.copy(PACKAGE / "experiment/protocol.py", clone / "src/intswarm/experiment")
    assert kept_and_marked() == ["0", "comparison", "omran2007"]


def check_the_studies_trials_in_the_archive(project, run, unpacked):
    """Continue from a quick run of `studies` and `archive`, which is too slow to repeat for a test of its own."""
    out = project / "results/quick"
    trials = {file.relative_to(out).as_posix() for file in out.glob("results/trials/**/*.parquet")}
    variant, comparison = "results/trials/sensitivity/tiny2026/seed-1", "results/trials/comparison/printed/DE"

    def packed_trials():
        shutil.rmtree(unpacked, ignore_errors=True)
        with tarfile.open(out / "results/intswarm-archive.tar.gz") as archive:
            archive.extractall(unpacked, filter="data")
            names = {name.removeprefix("intswarm/") for name in archive.getnames() if name.endswith(".parquet")}
        assert {name for name in provenance(unpacked / "intswarm")["sha256"] if name.endswith(".parquet")} == names
        return names

    # One file is altered, one is from other inputs, and one belongs to no variant.
    kept = shutil.copytree(out / "results", project.parent / "kept")
    shutil.copy(out / f"{variant}.parquet", out / f"{variant}-withdrawn.parquet")
    (out / f"{variant}.parquet").write_bytes(b"altered")
    edit(out / f"results/records/{comparison.replace('/', '_')}_parquet.json", '"fingerprint": "', '"fingerprint": "0')
    shutil.rmtree(out / "results/checked")  # as after an edit to any source, so that only the records can tell
    said, notice = run("archive"), "raw trials of these studies: tiny2026, comparison."
    assert (notice in said, "running" in said) == (True, False)
    assert packed_trials() == trials - {f"{variant}.parquet", f"{comparison}.parquet"}
    assert notice in " ".join((unpacked / "intswarm/MISSING_TRIALS.txt").read_text("utf-8").split())

    for name in ("trials", "records"):
        ignore = shutil.ignore_patterns("*archive*")
        shutil.copytree(kept / name, out / "results" / name, ignore=ignore, dirs_exist_ok=True)
    assert "lacks" not in run("archive")
    assert packed_trials() == trials
    assert not (unpacked / "intswarm/MISSING_TRIALS.txt").exists()
    environment = os.environ | {"PYTHONPATH": str(unpacked / "intswarm/src")}
    assert planned(unpacked / "intswarm", "studies", "--config", "quick=True", "outdir=.", env=environment).keys() <= {
        *("studies_page", "studies", "total")  # the page's record says whether the outputs are in the checkout
    }


@pytest.mark.slow
def test_a_study_from_earlier_code_is_kept_and_named_until_it_is_made_again_and_is_not_archived(tmp_path):
    project = tiny_project(tmp_path / "project")
    # A comparison of the tiny paper's two algorithms, since the real one would compile all the others.
    comparison = shutil.copytree(ROOT / "studies", project / "studies") / "comparison"
    (comparison / "protocol.yaml").write_text((project / PAPER / "protocol.yaml").read_text().partition("options:")[0])
    environment, out = with_own_package(project), project / "results/quick"

    def run(*targets, ok=True):
        done = snakemake(project, *targets, "--config", "quick=True", env=environment, ok=ok)
        return " ".join((done.stdout + done.stderr).split())

    def pages_that_say_so():
        texts = {file.name: file.read_text("utf-8") for file in (out / "report").glob("*.md")}
        texts["article"] = " ".join(page.extract_text() for page in PdfReader(out / "report/article.pdf").pages)
        return {name for name, text in texts.items() if "earlier version of the code" in " ".join(text.split())}

    assert "earlier version" not in run("studies", "all")
    summary = (out / "tables/summary.csv").read_bytes()
    edit(project / "src/intswarm/analysis/rule.py", "ALPHA = 0.01", "ALPHA = 0.01  # a comment")
    said = run()
    assert "An earlier version of the code made these studies, which the report keeps: tiny2026, comparison." in said
    assert "variant" not in said
    assert (out / "tables/summary.csv").read_bytes() == summary
    assert pages_that_say_so() == {"README.md", "tiny2026.md", "studies.md", "article"}
    assert provenance(out)["studies_from_earlier_code"] == ["tiny2026", "comparison"]
    assert "Run the target `studies` first" in run("archive", ok=False)
    assert "running" not in run("studies", "archive")
    assert pages_that_say_so() == set()
    check_the_studies_trials_in_the_archive(project, run, tmp_path / "unpacked")
