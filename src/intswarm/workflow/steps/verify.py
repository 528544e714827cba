"""Compare this run with the committed one, and fail on a real difference."""

from intswarm.analysis.drift import changed_verdicts, drifted_samples
from intswarm.errors import InputError
from intswarm.experiment.protocol import READINGS
from intswarm.report.frames import read_csv
from intswarm.workflow.baseline import committed_table
from intswarm.workflow.project import Project


def run(project: Project) -> None:
    if project.config.quick:
        raise InputError("verify: a quick run has too few trials to be compared")
    lines, has_failed = [], False
    for key, paper in project.papers.items():
        ours = read_csv(project.layout.tables / key / "verdicts.csv")
        changed, are_too_many = changed_verdicts(committed_table(project, key, "verdicts"), ours)
        readings = {reading: paper.evidence(reading) for reading in READINGS}
        drifts = drifted_samples(committed_table(project, key, "samples"), readings)
        differs = are_too_many or bool(drifts)
        lines += [
            f"{key}: {'DIFFERS from' if differs else 'agrees with'} the committed run; {changed} of {len(ours)}"
            " verdicts changed"
        ]
        lines += [f"  {drift}" for drift in drifts]
        has_failed |= differs
    if has_failed:
        raise InputError("\n".join(["verify failed", *lines]))
    print(*lines, sep="\n")
