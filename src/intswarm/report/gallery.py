"""The gallery: every figure of a run on one page, with its caption and its code."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from intswarm.experiment.protocol import Protocol
from intswarm.report.code_place import CodePlace, place_named

GALLERY_PAGE = "../figures/README.md"  # as the report's pages link to it
SUMMARY_CAPTION = (
    "For each paper, the share of its published results that reproduce (left), and the median ratio between its"
    " published means and the replicated means (right). A result is one algorithm on one problem. The literal"
    " implementation follows the paper's text, and the reconstructed implementation departs from the text where the"
    " tables point elsewhere. The negative control tests each published result against our runs of the paper's other"
    " algorithms."
)
SENSITIVITY_CAPTION = (
    "Each bar changes one option of the reconstructed implementation of {paper}, under the option's name in the"
    " protocol. Its length is the change in the log score, which says how well our runs predict the published numbers."
    " A bar to the left is a worse fit. A coloured bar leaves the grey band, which is the variation between random"
    " seeds. The numbers on the right count the claims whose outcome changes."
)
SURVIVAL_CAPTION = (
    "The outcome of each claim of {paper} when one option of the reconstructed implementation changes, or only the"
    " random seed. The options have their names in the protocol. The sensitivity study has fewer runs than the"
    " replication, so a claim is left out if those runs cannot settle its outcome."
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
