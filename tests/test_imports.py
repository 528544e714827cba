"""Imports run one way."""

import pytest

from intswarm.sources import PACKAGE, source_files

LAYERS = ["inputs", "engine", "problems", "algorithms", "optimize", "experiment", "analysis", "report", "workflow"]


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


def test_every_folder_is_a_layer():
    assert {path.parent.name for path in PACKAGE.glob("*/__init__.py")} == set(LAYERS)
