"""The gallery: every figure of a run on one page, with its caption and its code."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from intswarm.experiment.protocol import Protocol
from intswarm.report.code_place import CodePlace, place_named

GALLERY_PAGE = "../figures/README.md"  # as the report's pages link to it
SUMMARY_CAPTION = (
    "For each paper, the share of its published results that reproduce (left), and the median ratio between its"
    " published means and those of the reconstructed implementation (right). A result is one algorithm on one problem."
    " It reproduces if one joint test finds its numbers consistent with our runs, at the 1% level. A result is not"
    " counted if all its published runs end at the optimum and no evaluations are published. The negative control"
    " tests each result against our runs of the paper's other algorithms, and averages over those algorithms."
)
SENSITIVITY_CAPTION = (
    "Each bar changes one option of the reconstructed implementation of {paper}. The paper's page in the report"
    " explains the options. A bar shows the change in the log score, which says how well our runs predict the published"
    " numbers, so a bar to the left is a worse fit. The axis is logarithmic beyond ±10. A coloured bar leaves its grey"
    " band, which is the variation between random seeds on the numbers that the option affects. The counts on the right"
    " are the claims whose outcome changes."
)
SURVIVAL_CAPTION = (
    "The outcome of the claims of {paper} when one option of the reconstructed implementation changes. The first"
    " columns change only the random seed, and the paper's page in the report explains the options. The sensitivity"
    " study has fewer runs than the replication, and a square is grey if those runs cannot decide the claim. A claim is"
    " left out if the study cannot say which options it depends on."
)


class Picture(NamedTuple):
    stem: str  # its path within the folder of the figures, without a suffix
    label: str
    caption: str
    code: CodePlace


class Album(NamedTuple):
    """The figures under one heading of the gallery."""

    title: str
    page: str  # the page of the report that discusses them
    pictures: Sequence[Picture]
    summary: str = ""  # what the paper does, which introduces the names in its figures


def listed_pictures(protocol: Protocol, folder: str, makers: Mapping[str, CodePlace]) -> list[Picture]:
    """Return the figures that a protocol lists."""
    return [
        Picture(f"{folder}/{name}", figure.label, figure.caption, makers[name])
        for name, figure in protocol.figures.items()
    ]


def study_pictures(protocol: Protocol) -> list[Picture]:
    """Return the two figures of a paper's sensitivity study."""
    figures = [
        ("sensitivity", "Which options change the fit", SENSITIVITY_CAPTION),
        ("claims", "Which options change the claims", SURVIVAL_CAPTION),
    ]
    return [
        Picture(
            f"studies/{name}_{protocol.key}",
            label,
            caption.format(paper=protocol.citation.short),
            place_named(f"report/{name}_plot.py:{name}_figure"),
        )
        for name, label, caption in figures
    ]


def summary_album() -> Album:
    code = place_named("report/score_plot.py:score_figure")
    return Album("All papers", "README.md", [Picture("summary", "Summary", SUMMARY_CAPTION, code)])
