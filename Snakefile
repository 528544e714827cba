# Replicates every paper under papers/. Run it with `snakemake --cores all`.

from intswarm.compat import names_for_rules
from intswarm.workflow.freshness import decide_by_content
from intswarm.workflow.rules import Job, code_of, end_run, explain_failure, open_project, start_run
from intswarm.workflow.scheduler import rest_between_jobs
from intswarm.workflow.studies import studies_of

PROJECT = open_project(workflow.basedir, config, workflow.config_settings)
LAYOUT = PROJECT.layout
JOB = Job(PROJECT)
globals().update(names_for_rules(PROJECT))

# These replace parts of Snakemake: jobs rerun by the content of their inputs, and the scheduler sleeps while they run.
decide_by_content(PROJECT)
rest_between_jobs()


report: "workflow/description.rst"


for paper in PROJECT.papers.values():
    own_rules, paper_key, paper_prefix = paper.folder.resolve() / "rules.smk", paper.key, f"{paper.key}_"
    if own_rules.exists():

        include: own_rules

    else:

        module:
            name: paper_key
            snakefile:
                "workflow/paper.smk"
            config:
                {"project": PROJECT, "paper": paper_key}

        use rule * from paper_key as paper_prefix*
    
        rule:
            name:
                paper_key
            input:
                getattr(rules, f"{paper_key}_outputs").input,
            message:
                f"{paper_key} is up to date"


PAPER_OUTPUTS = [getattr(rules, key).input for key in PROJECT.papers]
# The report reads the studies that have the present inputs. As its inputs, they would join the default run.
STUDY_FILES = [file for study in studies_of(PROJECT) for file in study.files]
STUDY_FINGERPRINTS = [(study.fingerprint, study.package_code) for study in studies_of(PROJECT)]

if PROJECT.comparison.folder.exists():

    include: "workflow/studies.smk"


include: "workflow/shared.smk"


rule all:
    """Every paper, table and figure, the report, and the executed notebooks."""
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


onerror:
    explain_failure(PROJECT)
