"""Notes on how the user's files were read, and warnings about what the user should check."""

from collections.abc import Iterable, Iterator

from intswarm.errors import InputError
from intswarm.inputs.names import listed


class Lines:
    """Messages grouped by kind. Each kind gives one line: its first message, and the other places where it arose."""

    def __init__(self) -> None:
        self._by_kind: dict[str, tuple[str, dict[str, None]]] = {}

    def add(self, kind: str, text: str, where: str = "") -> None:
        self._by_kind.setdefault(kind, (text, {}))[1][where or text] = None

    def __iter__(self) -> Iterator[str]:
        for text, (_, *others) in self._by_kind.values():
            yield f"{text}; likewise {listed(others, 2)}" if others else text


class Account:
    def __init__(self) -> None:
        self.notes, self.warnings = Lines(), Lines()
        self.unread: list[str] = []  # files and sheets that may hold part of a result

    def skipped(self, source: str, error: InputError) -> None:
        self.unread.append(source)
        self.warnings.add("skipped", f"left out {error}", source)

    def empty_edge(self, source: str) -> None:
        self.unread.append(f"empty cells in {source}")
        text = f"{source}: left out the empty cells at the edge of the matrix; if they are missing values, write nan"
        self.warnings.add("empty edge", text, source)

    def without_header(self, sheets: Iterable[str]) -> None:
        for name in sheets:
            self.unread.append(name)
            self.warnings.add("no header", f"{name}: left out, since its header was not recognised", name)

    def left_out(self, source: str, lines: Iterable[int], why: str) -> None:
        if numbers := sorted(set(lines)):
            noun = "lines" if len(numbers) > 1 else "line"
            which = f"{noun} {listed(numbers)}"
            self.warnings.add(why, f"{source}: left out {which} ({why})", f"{which} of {source}")
