"""references.bib agrees with the protocols and with CITATION.cff."""

import re

import pytest
import yaml
from support import FIVE, ROOT

TEXT = (ROOT / "references.bib").read_text("utf-8")


def read_fields(body):
    """Return the fields of an entry, which stand one on each line, without their braces."""
    fields = [re.fullmatch(r"  (\w+) = \{(.*)\},", line) for line in body.splitlines()]
    assert all(fields), body
    return {field[1]: re.sub("[{}]", "", field[2]) for field in fields}


ENTRIES = {key: read_fields(body) for key, body in re.findall(r"^@\w+\{(\w+),\n(.*?)^\}", TEXT, re.M | re.S)}


def works_of(paper):
    """Return the paper's citation and sources by key. A source's key is its first author's surname and its year."""
    protocol = yaml.safe_load((ROOT / "papers" / paper / "protocol.yaml").read_text("utf-8"))
    works = {paper: protocol["citation"]}
    for source in protocol.get("sources", []):
        works[source["authors"][0].split()[-1].lower() + str(source["year"]).replace("undated", "")] = source
    return works


def test_every_entry_is_read_and_has_its_own_key():
    assert len(ENTRIES) == TEXT.count("@")


@pytest.mark.parametrize("paper", FIVE)
def test_the_works_of_a_protocol_have_matching_entries(paper):
    for key, work in works_of(paper).items():
        entry = ENTRIES[key]
        assert entry["title"] == work["title"]
        assert entry.get("year", "undated") == str(work["year"])
        assert entry.get("doi") == work.get("doi")
        assert entry.get("note") == work.get("unconfirmed")
        authors = [" ".join(reversed(name.split(", "))) for name in entry["author"].split(" and ")]
        assert authors == work["authors"]


def test_the_entry_of_intswarm_follows_the_citation_file():
    software, entry = yaml.safe_load((ROOT / "CITATION.cff").read_text("utf-8")), ENTRIES["intswarm"]
    authors = [one.get("name") or f"{one['family-names']}, {one['given-names']}" for one in software["authors"]]
    assert (entry["title"], entry["author"]) == (software["title"], " and ".join(authors))
    assert entry["howpublished"].endswith(f"version {software['version']}")
    assert entry["year"] == str(software["date-released"].year)
