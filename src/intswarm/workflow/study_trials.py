"""The studies' trials, for the archive. No job of the default run makes them, so their records are checked here."""

from pathlib import Path

from intswarm.workflow.checkout import current_among, note_current
from intswarm.workflow.project import Project
from intswarm.workflow.records import Record, checksums, fingerprint_of, record_file
from intswarm.workflow.studies import Study, studies_of
from intswarm.workflow.variants import variants_of


def _fingerprints(project: Project, study: Study) -> dict[Path, str]:
    """Return each file of trials that a study needs, with the fingerprint of the job that makes the file."""
    paper = study.paper
    if paper.key in project.papers:
        variants = [variant for variant in variants_of(paper).values() if variant.batch.cells]
        return {variant.file: fingerprint_of("variant", variant.batch) for variant in variants}
    stored = paper.stored("printed") | paper.stored("reconstructed")
    return {file: fingerprint_of("trials", batch) for file, batch in stored.items()}


def study_trials_and_records(project: Project) -> list[Path]:
    """Return the studies' files of trials and the records of those files, whether or not they exist."""
    files = [file for study in studies_of(project) for file in _fingerprints(project, study)]
    return [*files, *(record_file(project, file) for file in files)]


def note_current_study_trials(project: Project) -> None:
    """Add the studies' trials that match their records to the list of current outputs."""
    for study in studies_of(project):
        for file, fingerprint in _fingerprints(project, study).items():
            record = Record(record_file(project, file), fingerprint, checksums(project, [file]))
            if record.is_current():
                note_current(project, record.outputs)


def studies_lacking_trials(project: Project) -> list[str]:
    """Return the keys of the studies with a file of trials that is not on the list of current outputs."""
    current = set(current_among(project, project.layout.results / "trials"))
    return [study.paper.key for study in studies_of(project) if _fingerprints(project, study).keys() - current]
