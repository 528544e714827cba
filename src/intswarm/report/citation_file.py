"""What CITATION.cff says about this package. The article prints nothing that is not there."""

from pathlib import Path
from typing import Any

from intswarm.errors import InputError
from intswarm.inputs.text import read_yaml

_NAME_PARTS = ("name", "given-names", "name-particle", "family-names", "name-suffix")


def _entries(path: Path, content: dict[str, Any], key: str) -> list[dict[str, Any]]:
    found = content.get(key) or []
    if not isinstance(found, list) or not all(isinstance(entry, dict) for entry in found):
        raise InputError(f"{path}: {key}: must be a list of entries with `key: value` lines")
    return found


def read_citation(path: Path) -> dict[str, Any]:
    """Return the authors, release date, DOI and repository address from a CITATION.cff file.

    An entry is empty if the file lacks it, or if the file is missing.
    """
    content = read_yaml(path) if path.exists() else {}
    authors = [
        " ".join(str(author[part]) for part in _NAME_PARTS if author.get(part)) or str(author.get("alias", ""))
        for author in _entries(path, content, "authors")
    ]
    dois = [entry.get("value") for entry in _entries(path, content, "identifiers") if entry.get("type") == "doi"]
    return {
        "authors": [name for name in authors if name],
        "date": str(content.get("date-released") or ""),
        "doi": str(content.get("doi") or next(iter(dois), None) or ""),
        "code": str(content.get("repository-code") or content.get("repository") or ""),
    }
