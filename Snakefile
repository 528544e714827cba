# Replicates every paper under papers/. Run it with `snakemake --cores all`.

from intswarm.sources import PACKAGE  # for papers' own rules
from intswarm.workflow.launch import Job, code_of, end_run, near, open_project, start_run
from intswarm.workflow.studies import studies_of

PROJECT = open_project(workflow.basedir, config)
LAYOUT = PROJECT.layout
JOB = Job(PROJECT)
ENVIRONMENT = str(PROJECT.root.resolve() / "environment.yml")  # for papers written against release 0.1


report: "workflow/description.rst"


for paper in PROJECT.papers.values():

    include: paper.folder.resolve() / "rules.smk"


PAPER_OUTPUTS = [getattr(rules, key).input for key in PROJECT.papers]
# The report reads the studies that are current. As its inputs, they would join the default run.
STUDY_FILES = [file for study in studies_of(PROJECT) for file in study.files]
STUDY_FINGERPRINTS = [study.fingerprint for study in studies_of(PROJECT)]

if PROJECT.comparison.folder.exists():

    include: "workflow/studies.smk"


include: "workflow/shared.smk"


rule all:
    """Every paper, table and figure, the report, and the executed notebook."""
    default_target: True
    input:
        PAPER_OUTPUTS,
        rules.exhibits.input,
        [LAYOUT.results / notebook.name for notebook in PROJECT.root.glob("notebooks/*.ipynb")],
    message:
        "Everything is up to date"


onstart:
    start_run(PROJECT, workflow.dag)


onsuccess:
    end_run(PROJECT)
