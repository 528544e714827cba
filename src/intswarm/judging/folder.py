"""Finding trials in a folder, where each file's name identifies the cell that the file holds."""

import glob
import re
from pathlib import Path

from intswarm.errors import InputError
from intswarm.inputs.names import folded, listed, role_of
from intswarm.inputs.sheet import MAX_BYTES
from intswarm.judging.account import Account

MAX_FILES = 20_000
_FIELD = re.compile(r"\{(\w+)\}")


def _fields(pattern: str) -> dict[str, str]:
    """Return the role of each distinct field of the pattern."""
    roles = {name: role_of(name) or folded(name) for name in map(folded, _FIELD.findall(pattern))}
    if (
        not roles
        or len(set(roles.values())) < len(roles)
        or {"value", "success"} & {*roles.values()}
        or "}{" in pattern
    ):
        raise InputError(
            f"--pattern: needs distinct, separated fields, as in '{{algorithm}}_{{problem}}.txt' (got {pattern!r})"
        )
    if Path(pattern).is_absolute() or ".." in Path(pattern).parts:
        raise InputError(f"--pattern: must name files inside the folder (got {pattern!r})")
    return roles


def _expression(pattern: str, roles: dict[str, str], forms: dict[str, str], anything: str) -> str:
    """Return a regular expression for the pattern, with a group for each field. A repeated field repeats its text."""
    parts, groups = _FIELD.split(pattern), list(roles)
    names = list(map(folded, parts[1::2]))
    expression = re.escape(parts[0])
    for k, (name, text) in enumerate(zip(names, parts[2::2], strict=True)):
        if name in names[:k]:
            expression += f"(?i:\\{groups.index(name) + 1})"
        else:
            expression += f"({({'dim': r'[Dd]?[0-9]+[Dd]?'} | forms).get(roles[name], anything)})"
        expression += re.escape(text)
    return expression


def _names_in(path: Path, folder: Path, pattern: str, roles: dict[str, str]) -> dict[str, str] | None:
    def parts(anything: str, **forms: str) -> tuple[str, ...] | None:
        match = re.fullmatch(_expression(pattern, roles, forms, anything), path.relative_to(folder).as_posix())
        return match.groups() if match else None

    found = parts("[^/]+")
    # In L_SHADE_9_30 the problem is the number.
    if found != parts("[^/]+?") and not (found := parts("[^/]+", problem="[A-Za-z]?[0-9]+")):
        raise InputError(
            f"{path}: the pattern {pattern!r} can split this name in more than one way; rename the file, or write the"
            " fixed parts of its name into the pattern"
        )
    return dict(zip(roles.values(), found, strict=True)) if found else None


def files_like(pattern: str, folder: Path, account: Account) -> dict[Path, dict[str, str]]:
    """Return the files that match the pattern, each with the values of the pattern's fields in its name.

    A file whose name can be split in several ways is left out with a warning, unless no other file matches.
    """
    roles = _fields(pattern)
    if not folder.is_dir():
        raise InputError(f"{folder}: --pattern needs a folder")
    paths = sorted(folder.glob("*".join(map(glob.escape, _FIELD.split(pattern)[::2]))))
    files, unclear = {}, {}
    for path in (path for path in paths if path.is_file() and not path.name.startswith(".")):
        try:
            if names := _names_in(path, folder, pattern, roles):
                files[path] = names
        except InputError as error:
            unclear[path] = error
    if not files:
        raise next(iter(unclear.values()), InputError(f"{folder}: no file is named like {pattern!r}"))
    if len(files) > MAX_FILES or sum(path.stat().st_size for path in files) > MAX_BYTES:
        raise InputError(f"{folder}: more than the limit of {MAX_FILES:,} files or {MAX_BYTES / 1e6:g} MB")
    for path, cause in unclear.items():
        account.skipped(str(path), cause)
    others = {path for path in (*folder.iterdir(), *paths) if path.is_file()} - {*files, *unclear}
    if unmatched := sorted(path.relative_to(folder).as_posix() for path in others):
        account.notes.add("unread", f"{folder}: not named like the pattern, and so not read: {listed(unmatched, 3)}")
    return files
