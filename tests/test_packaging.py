import re
import tomllib

import yaml
from support import ROOT

LOCK = (ROOT / "requirements.lock").read_text("utf-8").splitlines()
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]


def name_of(requirement):
    return re.match(r"[\w.-]+", requirement)[0]


def test_the_conda_environment_pins_what_the_lock_file_pins():
    entries = yaml.safe_load((ROOT / "environment.yml").read_text("utf-8"))["dependencies"][-1]["pip"]
    direct = set(map(name_of, PROJECT["dependencies"]))
    assert [entry for entry in entries if not entry.startswith("-")] == [pin for pin in LOCK if name_of(pin) in direct]


def test_the_lock_file_pins_every_dependency_and_names_no_index():
    assert all(re.match(r"[\w.-]+==", line) for line in LOCK)
    declared = PROJECT["dependencies"] + PROJECT["optional-dependencies"]["dev"]
    assert set(map(name_of, declared)) <= set(map(name_of, LOCK))
