# The rules of one paper: protocol -> trials -> verdicts -> tables and figures. Each paper's rules.smk loads them.

from intswarm.workflow.rules import code_of, exhibit_files, resources_to_load_trials
from intswarm.workflow.studies import studies_in_figures


include: "trials.smk"


STUDIES = studies_in_figures(PROJECT, PAPER)


rule verdicts:
    input:
        PAPER.trials_files(),
        PAPER.experiment_files(),
        PAPER.sources,
        code_of("verdicts"),
    output:
        LAYOUT.tables / KEY / "verdicts.csv",
        LAYOUT.tables / KEY / "samples.csv",
        LAYOUT.tables / KEY / "scores.csv",
        LAYOUT.tables / KEY / "experiments.csv",
        LAYOUT.tables / KEY / "cells.csv",
        LAYOUT.tables / KEY / "unpublished_values.csv",
    log:
        LAYOUT.log(f"verdicts-{KEY}"),
    priority: 60
    resources:
        **resources_to_load_trials(PROJECT),
    params:
        job=JOB,
        paper=KEY,
    message:
        "{params.paper}: testing the published values against the replication"
    shell:
        "{params.job} verdicts {params.paper:q} > {log:q} 2>&1"


rule claims:
    input:
        LAYOUT.tables / KEY / "verdicts.csv",
        PAPER.trials_files(),
        PAPER.experiment_files(),
        PAPER.sources,
        code_of("claims", *PAPER.code("exhibits", "conclusion")),
    output:
        LAYOUT.tables / KEY / "claims.csv",
        LAYOUT.tables / KEY / "errata.csv",
        LAYOUT.tables / KEY / "cases.csv",
        LAYOUT.tables / KEY / "alternatives.csv",
    log:
        LAYOUT.log(f"claims-{KEY}"),
    priority: 20
    resources:
        **resources_to_load_trials(PROJECT),
    params:
        job=JOB,
        paper=KEY,
    message:
        "{params.paper}: checking the claims and errata"
    shell:
        "{params.job} claims {params.paper:q} > {log:q} 2>&1"


rule tables:
    input:
        rules.verdicts.output,
        PAPER.trials_files(),
        PAPER.experiment_files(),
        PAPER.sources,
        code_of("exhibits", *PAPER.code("claims", "errata", "conclusion")),
    output:
        exhibit_files(PAPER, "tables", "csv", "md", "tex"),
    log:
        LAYOUT.log(f"tables-{KEY}"),
    resources:
        **resources_to_load_trials(PROJECT),
    params:
        job=JOB,
        paper=KEY,
    message:
        "{params.paper}: writing the tables"
    shell:
        "{params.job} exhibits {params.paper:q} tables > {log:q} 2>&1"


rule figures:
    input:
        rules.tables.input,
        rules.claims.output,
        lambda at: [file for study in STUDIES if "studies" in workflow.dag_settings.targets for file in study.outputs],
    output:
        exhibit_files(PAPER, "figures", "png", "pdf"),
    log:
        LAYOUT.log(f"figures-{KEY}"),
    priority: 10
    resources:
        **resources_to_load_trials(PROJECT),
    params:
        job=JOB,
        paper=KEY,
        studies=[study.fingerprint for study in STUDIES],
        reads=[file for study in STUDIES for file in study.files],
    message:
        "{params.paper}: drawing the figures"
    shell:
        "{params.job} exhibits {params.paper:q} figures > {log:q} 2>&1"


rule outputs:
    """Asks for the raw trials too: they are not committed, so a fresh clone really runs them."""
    input:
        PAPER.trials_files(),
        PAPER.experiment_files(),
        rules.verdicts.output,
        rules.claims.output,
        rules.tables.output,
        rules.figures.output,
