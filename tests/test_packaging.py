import re
import subprocess
import sys
import tomllib
from importlib.metadata import packages_distributions

import yaml
from packaging.specifiers import SpecifierSet
from support import ROOT, snakemake_command

LOCK = (ROOT / "requirements.lock").read_text("utf-8").splitlines()
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]


def name_of(requirement):
    return re.match(r"[\w.-]+", requirement)[0]


def test_the_conda_environment_installs_the_lock_file_on_the_supported_pythons():
    python, _, pip = yaml.safe_load((ROOT / "environment.yml").read_text("utf-8"))["dependencies"]
    assert python == f"python{PROJECT['requires-python']}"
    assert pip["pip"] == ["--constraint requirements.lock", "--editable .[jupyter]"]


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
