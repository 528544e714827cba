"""Follows the flags that `judge` prints. conftest.py does so for every refusal and warning in the tests of `judge`."""

import re
import shlex
from dataclasses import replace

from intswarm.errors import InputError
from intswarm.judging.account import Account
from intswarm.judging.flags import Flags
from intswarm.judging.judge import judge_files

_FLAG = r"--(?:column (?:'[^']*'|[^\s;=]+=[^\s;]+)|pair [^\s;,]+,[^\s;]+|final-row (?:-?\d+|[A-Z]+))"
MOST_STEPS = 3  # a file with several ambiguities needs a flag for each


def offered_in(message):
    """Return each alternative that a message offers, as the words to add to the command."""
    found = re.finditer(rf"{_FLAG}(?: {_FLAG})*", message)
    # A message that starts with a flag is about a flag that the user gave.
    return [shlex.split(one[0].rstrip(",.")) for one in found if not one[0].endswith(":")]


def with_words(flags, words):
    for flag, text in zip(words[::2], words[1::2], strict=True):
        role, _, name = text.partition("=")
        if flag == "--column":
            flags = replace(flags, columns=(*flags.columns, *Flags.of(2, False, {role: name}, None, None).columns))
        elif flag == "--pair":
            flags = replace(flags, pair=Flags.of(2, False, None, text, None).pair)
        else:
            flags = replace(flags, final_row=int(text))
    return replace(flags, columns=tuple(dict.fromkeys(flags.columns)))


def assert_flags_work(files, flags, message, steps=MOST_STEPS):
    """Each alternative leads to verdicts: at once, or through the flags that the next refusals print."""
    for words in offered_in(message):
        try:
            refusal = judge_files(*files, changed := with_words(flags, words), Account()).why_none
        except InputError as error:
            refusal = str(error)
        if refusal:
            is_progress = refusal != message and steps > 1 and offered_in(refusal)
            assert is_progress, f"{message}\nWith {shlex.join(words)}: {refusal}"
            assert_flags_work(files, changed, refusal, steps - 1)


def judge_and_follow_advice(trials, published, pattern, flags, account):
    """Stand in for `judge_files`, and try every flag that it prints."""
    files = trials, published, pattern
    try:
        judgement = judge_files(*files, flags, account)
    except InputError as error:
        assert_flags_work(files, flags, str(error))
        raise
    for message in [judgement.why_none] if judgement.why_none else account.warnings:
        assert_flags_work(files, flags, message)
    return judgement
