import re
import subprocess
import sys
import tomllib
from importlib.metadata import packages_distributions, requires

import yaml
from packaging.requirements import Requirement
from packaging.specifiers import SpecifierSet
from packaging.utils import canonicalize_name
from support import ROOT, snakemake_command

from intswarm.workflow.steps.archive import CODE

LOCK = (ROOT / "requirements.lock").read_text("utf-8").splitlines()
JUPYTER_LOCK = (ROOT / "requirements-jupyter.lock").read_text("utf-8").splitlines()
PYPROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))
PROJECT = PYPROJECT["project"]


def name_of(requirement):
    return re.match(r"[\w.-]+", requirement)[0]


def test_the_conda_environment_pins_a_supported_python_and_installs_the_locked_versions():
    *packages, pip = yaml.safe_load((ROOT / "environment.yml").read_text("utf-8"))["dependencies"]
    versions = dict(package.split("=") for package in packages)
    python = versions.pop("python")
    assert re.fullmatch(r"3\.\d+\.\d+", python)
    assert python in SpecifierSet(PROJECT["requires-python"])
    del versions["pip"]
    assert "connection_pool" in versions
    assert {f"{canonicalize_name(name)}=={version}" for name, version in versions.items()} <= set(LOCK)
    locks = ["--constraint requirements.lock", "--constraint requirements-jupyter.lock"]
    assert pip["pip"] == [*locks, "--editable .[jupyter]"]


def test_the_jupyter_lock_file_agrees_with_the_main_one_and_goes_into_the_archive():
    assert all(re.match(r"[\w.-]+==", line) for line in JUPYTER_LOCK)
    assert set(map(name_of, PROJECT["optional-dependencies"]["jupyter"])) <= set(map(name_of, JUPYTER_LOCK))
    names, pins = set(map(name_of, LOCK)), {line.split()[0] for line in LOCK}
    assert {line.split()[0] for line in JUPYTER_LOCK if name_of(line) in names} <= pins
    assert {file.name for file in ROOT.glob("*.lock")} <= set(CODE)


def test_the_package_is_built_with_the_locked_tools_and_all_that_they_need():
    tools = PYPROJECT["build-system"]["requires"]
    assert set(tools) <= set(LOCK)
    needed = [Requirement(line) for tool in tools for line in requires(name_of(tool)) or []]
    names = {need.name for need in needed if not need.marker or need.marker.evaluate({"extra": ""})}
    assert {"hatchling", "editables", *names} == set(map(name_of, tools))


def test_make_installs_the_locked_setuptools_first_and_builds_nothing_in_isolation():
    command = ["make", "--dry-run", "--always-make", "install"]
    installs = re.findall(r"pip install (.*)", subprocess.check_output(command, cwd=ROOT, text=True))
    assert installs[0].endswith("--constraint requirements.lock setuptools")
    assert all("--no-deps --no-build-isolation" in words for words in installs)


def test_make_passes_over_an_unsupported_python_and_says_what_to_do_if_there_is_no_other(tmp_path):
    def find():
        environment = {"PATH": str(tmp_path), "HOME": str(tmp_path)}
        command = ["/bin/sh", ROOT / "workflow/find-python.sh", "python3"]
        return subprocess.run(command, env=environment, text=True, capture_output=True, check=False)

    newer = "import sys; code = sys.argv[2]; sys.argv = sys.argv[2:]; sys.version_info = (3, 14, 0); exec(code)"
    (tmp_path / "python3").write_text(f'#!/bin/sh\nexec "{sys.executable}" -c "{newer}" "$@"\n')
    (tmp_path / "python3").chmod(0o755)
    assert (find().returncode, find().stdout) == (1, "")
    assert "make PYTHON=" in find().stderr
    (tmp_path / "python3.12").symlink_to(sys.executable)
    assert find().stdout == "python3.12\n"


def test_snakemakes_linter_objects_only_to_rules_having_no_environment_of_their_own():
    done = subprocess.run(snakemake_command("--lint"), cwd=ROOT, text=True, capture_output=True, check=False)
    found = re.findall(r"(?m)^ +\* (.*):$", done.stderr)
    assert set(found) == {"Specify a conda environment or container for each rule."}


def test_the_lock_file_pins_every_dependency_and_names_no_index():
    assert all(re.match(r"[\w.-]+==", line) for line in LOCK)
    declared = PROJECT["dependencies"] + PROJECT["optional-dependencies"]["dev"]
    assert set(map(name_of, declared)) <= set(map(name_of, LOCK))


def test_every_library_that_the_package_imports_is_declared():
    code = "\n".join(file.read_text("utf-8") for file in (ROOT / "src").rglob("*.py"))
    imported = set(re.findall(r"(?m)^ *(?:from (\w+)[\w.]* import |import (\w+)[\w., ]*(?:#.*)?$)", code))
    modules = {"".join(match) for match in imported} - sys.stdlib_module_names - {"intswarm"}
    owners = {
        owner.lower() for module, found in packages_distributions().items() if module in modules for owner in found
    }
    assert {"numba", "llvmlite"} <= owners <= {"pydantic_core", *map(name_of, PROJECT["dependencies"])}


def test_the_hosted_tests_and_the_classifiers_have_the_supported_pythons():
    supported = [f"3.{k}" for k in range(20) if f"3.{k}" in SpecifierSet(PROJECT["requires-python"])]
    job = yaml.safe_load((ROOT / ".github/workflows/test.yml").read_text("utf-8"))["jobs"]["test"]
    assert job["strategy"]["matrix"]["python"] == supported
    assert re.findall(r"Python :: (3\.\d+)", " ".join(PROJECT["classifiers"])) == supported
