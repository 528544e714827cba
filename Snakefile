# Replicates every paper under papers/. Run it with `snakemake --cores all`.

from snakemake.utils import min_version

from intswarm.sources import PACKAGE
from intswarm.workflow.launch import Job, code_of, near, open_project
from intswarm.workflow.summary import closing_words

min_version("9.0")

PROJECT = open_project(workflow.basedir, config)
LAYOUT = PROJECT.layout
JOB = Job(PROJECT)
ENVIRONMENT = str(PROJECT.root.resolve() / "environment.yml")


include: "workflow/shared.smk"


for paper in PROJECT.papers.values():

    include: paper.folder.resolve() / "rules.smk"


rule all:
    """Every paper, table and figure."""
    default_target: True
    input:
        [getattr(rules, key).input for key in PROJECT.papers],
        LAYOUT.tables / "verdicts.csv",
    message:
        "Everything is up to date"


onstart:
    LAYOUT.mark()


onsuccess:
    print(closing_words(PROJECT))
