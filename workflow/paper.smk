# The rules of one paper: protocol -> trials -> verdicts -> tables and figures. Each paper's rules.smk loads them.
# Snakemake fills in a message from the names of the Snakefile, not of this file, so the key is passed as a param.

from intswarm.sources import PACKAGE
from intswarm.workflow.launch import Job, code_of, compiled_flag, exhibit_files, near
from intswarm.workflow.layout import slug

PROJECT = config["project"]
KEY = config["paper"]
PAPER = PROJECT.papers[KEY]
LAYOUT = PROJECT.layout
JOB = Job(PROJECT)
ENVIRONMENT = str(PROJECT.root.resolve() / "environment.yml")
ALGORITHMS = {slug(name): name for name in PAPER.protocol.algorithms}
SOURCES = [PAPER.folder / "protocol.yaml", PAPER.folder / "published.csv"]


rule trials:
    """Rerun by the fingerprint alone, which covers the cells' settings, the seed and the code that they run."""
    input:
        lambda at: ancient(compiled_flag(PROJECT, PAPER.batch(at.reading, ALGORITHMS[at.algorithm]).method)),
    output:
        LAYOUT.results / "trials" / KEY / "{reading}" / "{algorithm}.parquet",
    log:
        LAYOUT.log(f"trials-{KEY}-{{reading}}-{{algorithm}}"),
    priority: 50
    conda:
        ENVIRONMENT
    resources:
        runtime=10 * PROJECT.config.trials_factor,  # minutes
    params:
        job=JOB,
        paper=KEY,
        algorithm=lambda at: ALGORITHMS[at.algorithm],
        fingerprint=lambda at: PAPER.batch(at.reading, ALGORITHMS[at.algorithm]).fingerprint,
    message:
        "{params.paper}: running {params.algorithm} under the {wildcards.reading} reading"
    shell:
        "{params.job} trials {params.paper:q} {wildcards.reading:q} {params.algorithm:q} > {log:q} 2>&1"


rule verdicts:
    input:
        PAPER.trials_files(),
        SOURCES,
        code_of("verdicts"),
    output:
        LAYOUT.tables / KEY / "verdicts.csv",
        LAYOUT.tables / KEY / "samples.csv",
    log:
        LAYOUT.log(f"verdicts-{KEY}"),
    priority: 60
    conda:
        ENVIRONMENT
    params:
        job=JOB,
        paper=KEY,
    message:
        "{params.paper}: judging the published numbers"
    shell:
        "{params.job} verdicts {params.paper:q} > {log:q} 2>&1"


rule claims:
    input:
        PAPER.trials_files(),
        SOURCES,
        code_of("claims", *PAPER.code("exhibits")),
    output:
        LAYOUT.tables / KEY / "claims.csv",
        LAYOUT.tables / KEY / "errata.csv",
    log:
        LAYOUT.log(f"claims-{KEY}"),
    priority: 20
    conda:
        ENVIRONMENT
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
        code_of("exhibits", *PAPER.code("claims", "errata")),
    output:
        exhibit_files(PAPER, "tables", "csv", "md", "tex"),
    log:
        LAYOUT.log(f"tables-{KEY}"),
    conda:
        ENVIRONMENT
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
        near(PACKAGE / "report" / "intswarm.mplstyle"),
    output:
        exhibit_files(PAPER, "figures", "png", "pdf"),
    log:
        LAYOUT.log(f"figures-{KEY}"),
    priority: 10
    conda:
        ENVIRONMENT
    params:
        job=JOB,
        paper=KEY,
    message:
        "{params.paper}: drawing the figures"
    shell:
        "{params.job} exhibits {params.paper:q} figures > {log:q} 2>&1"


rule outputs:
    """Asks for the raw trials too: they are not committed, so a fresh clone really runs them."""
    input:
        PAPER.trials_files(),
        rules.verdicts.output,
        rules.claims.output,
        rules.tables.output,
        rules.figures.output,
