# Replicates every paper under papers/. Run it with `snakemake --cores all`.

from snakemake.utils import min_version

from intswarm.sources import PACKAGE
from intswarm.workflow.launch import Job, code_of, near, open_project
from intswarm.workflow.provenance import write_provenance
from intswarm.workflow.summary import closing_words

min_version("9.0")

PROJECT = open_project(workflow.basedir, config)
LAYOUT = PROJECT.layout
JOB = Job(PROJECT)
ENVIRONMENT = str(PROJECT.root.resolve() / "environment.yml")


report: "workflow/description.rst"


for paper in PROJECT.papers.values():

    include: paper.folder.resolve() / "rules.smk"


PAPER_OUTPUTS = [getattr(rules, key).input for key in PROJECT.papers]


include: "workflow/shared.smk"


if PROJECT.comparison.folder.exists():

    include: "workflow/studies.smk"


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
    LAYOUT.prepare()


onsuccess:
    write_provenance(PROJECT)
    print(closing_words(PROJECT))
