"""What `intswarm judge` says, its status, and what it needs of the machine."""

import subprocess
import sys
import tracemalloc
from pathlib import Path

import pytest
from judge_support import judged, long, trials

from intswarm.errors import InputError
from intswarm.inputs.sheet import MAX_BYTES
from intswarm.inputs.text import read_text


def test_each_kind_of_warning_has_one_line_after_a_few_on_the_files(tmp_path):
    ours = "problem,algorithm,value\n" + "".join(f"F{p},PSO,{k % 3}\n" for p in range(60) for k in range(8))
    theirs = "problem,algorithm,mean\n" + "".join(f"F{p},PSO,1.0\n" for p in range(40, 90))
    lines = judged(tmp_path, ours, theirs).said.splitlines()
    assert ["warning" in line for line in lines] == [False] * 3 + [True] * 3 + [False]
    assert sorted(line.rsplit(" and ")[-1] for line in lines[3:6]) == ["17 more", "27 more", "37 more"]


@pytest.mark.parametrize(
    ("theirs", "cause"),
    [
        (long().replace("F", "G"), "The trials have problem 'F1', 'F2'; algorithm 'Moth', 'Wasp'. The published"),
        (long(row="{p},{a},-,-"), "no number is published"),
        (long("problem,algorithm,successes", "{p},{a},8"), "no column `success`"),
    ],
)
def test_the_status_is_2_if_nothing_is_compared(tmp_path, theirs, cause):
    done = judged(tmp_path, None, theirs)
    assert done.status == 2
    assert "intswarm: nothing was compared" in done.said
    assert cause in done.said.splitlines()[-1]


def test_a_small_file_takes_little_memory_whatever_the_limit(tmp_path):
    (tmp_path / "small.csv").write_text(trials())
    tracemalloc.start()
    text = read_text(tmp_path / "small.csv", MAX_BYTES)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert (text, peak < MAX_BYTES / 100) == (trials(), True)


@pytest.mark.skipif(not Path("/dev/zero").exists(), reason="needs a file without an end")
def test_a_stream_is_read_no_further_than_the_limit():
    with pytest.raises(InputError, match="larger than the limit"):
        read_text(Path("/dev/zero"), 300_000)


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs a device that is always full")
def test_a_full_standard_output_gets_one_line(tmp_path):
    before = judged(tmp_path).said.splitlines()[:-1]
    command = [sys.executable, "-m", "intswarm", "judge", "trials", "published", "--runs", "8"]
    with Path("/dev/full").open("w") as full:
        done = subprocess.run(command, cwd=tmp_path, stdout=full, stderr=subprocess.PIPE, text=True)
    *others, last = done.stderr.splitlines()
    assert (done.returncode, others) == (2, before)
    assert last.startswith("intswarm: cannot write to standard output")
