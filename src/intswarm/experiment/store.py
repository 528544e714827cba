"""Raw trials in Parquet. docs/data.md describes the format."""

import json
from collections.abc import Iterable, Iterator
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

import pyarrow as pa
import pyarrow.parquet as pq

from intswarm.errors import InputError
from intswarm.files import atomic

if TYPE_CHECKING:
    import pandas as pd

FORMAT_VERSION = 1
_HEADER_KEY = b"intswarm"
_ROWS_IN_MEMORY = 2000
_DAMAGE = (OSError, KeyError, UnicodeDecodeError, json.JSONDecodeError, pa.ArrowException)
_SCALARS = {
    "problem": pa.string(),
    "algorithm": pa.string(),
    "trial": pa.int64(),
    "value": pa.float64(),
    "violation": pa.float64(),
    "success": pa.bool_(),
    "evaluations": pa.int64(),
    "counted": pa.int64(),
    "hit_at": pa.int64(),
    "generations": pa.int64(),
    "seconds": pa.float64(),
}
_LISTS = {
    "solution": pa.list_(pa.float64()),
    "trace_generation": pa.list_(pa.int64()),
    "trace_value": pa.list_(pa.float64()),
    "trace_diversity": pa.list_(pa.float64()),
}


class StoredTrials(NamedTuple):
    trials: "pd.DataFrame"
    header: dict[str, Any]  # format version, seed, package versions, and every cell's settings and options


def _chunks(rows: Iterator[dict[str, Any]]) -> Iterator[list[dict[str, Any]]]:
    while chunk := list(islice(rows, _ROWS_IN_MEMORY)):
        yield chunk


def write_trials(path: Path, header: dict[str, Any], rows: Iterable[dict[str, Any]]) -> None:
    metadata = {_HEADER_KEY: json.dumps({"format_version": FORMAT_VERSION} | header)}
    schema = pa.schema(_SCALARS | _LISTS, metadata)
    with (
        atomic(path) as scratch,
        pq.ParquetWriter(scratch, schema, compression="zstd", write_page_checksum=True) as writer,
    ):
        for chunk in _chunks(iter(rows)):
            writer.write_table(pa.Table.from_pylist(chunk, schema))


def trials_frame(rows: list[dict[str, Any]]) -> "pd.DataFrame":
    """Return rows of trials with the columns and types that `read_trials` would give."""
    return pa.Table.from_pylist(rows, pa.schema(_SCALARS | _LISTS)).to_pandas()


def stored_rows(path: Path, fingerprint: str) -> Iterator[dict[str, Any]]:
    """Yield the rows of a file that must have this fingerprint, with only a few in memory at a time."""
    advice = "Delete it and run the workflow again"
    try:
        with pq.ParquetFile(path, page_checksum_verification=True, pre_buffer=False) as file:
            if json.loads((file.schema_arrow.metadata or {})[_HEADER_KEY])["fingerprint"] != fingerprint:
                raise InputError(f"{path}: made by another seed, protocol or version of the code. {advice}")
            for chunk in file.iter_batches(_ROWS_IN_MEMORY, use_threads=False):
                yield from chunk.to_pylist()
    except _DAMAGE as error:
        raise InputError(f"{path}: missing, truncated or damaged ({error}). {advice}") from error


def read_trials(path: Path | str, *, lists: bool = True, first: int | None = None) -> StoredTrials:
    """Read one file of raw trials, and return its rows and its header.

    `lists=False` leaves out solutions and traces, and `first` keeps only that many trials of each cell.
    """
    if Path(path).is_dir():
        raise InputError(f"{path}: is a folder. Name one .parquet file, or use load_trials for all of a paper's trials")
    try:
        header = json.loads((pq.read_schema(path).metadata or {}).get(_HEADER_KEY, "{}"))
        version = header.get("format_version")
        if version is None:
            raise InputError(f"{path}: not a file of intswarm trials")
        if version != FORMAT_VERSION:
            raise InputError(f"{path}: has format version {version}, and needs a newer intswarm")
        trials = pq.read_table(
            path,
            columns=None if lists else list(_SCALARS),
            filters=None if first is None else [("trial", "<", first)],
            page_checksum_verification=True,
        ).to_pandas()
        expected = sum(min(cell["trials"], first or cell["trials"]) for cell in header["cells"])
    except FileNotFoundError as error:
        raise InputError(f"{path}: no such file") from error
    except _DAMAGE as error:
        raise InputError(f"{path}: truncated or damaged ({error})") from error
    if len(trials) != expected:
        raise InputError(f"{path}: holds {len(trials)} trials where its header lists {expected}")
    return StoredTrials(trials, header)
