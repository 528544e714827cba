# Rules that belong to no one paper.

import zlib


rule compile:
    output:
        touch(LAYOUT.results / "compiled" / "{method}-{digest}"),
    log:
        LAYOUT.log("compile-{method}-{digest}"),
    priority: 100
    conda:
        ENVIRONMENT
    params:
        job=JOB,
    message:
        "Compiling {wildcards.method}"
    shell:
        "{params.job} compile {wildcards.method:q} > {log:q} 2>&1"


rule collect:
    input:
        [LAYOUT.tables / key / "{name}.csv" for key in PROJECT.papers],
        code_of("collect"),
    output:
        LAYOUT.tables / "{name,verdicts|claims|errata}.csv",
    log:
        LAYOUT.log("collect-{name}"),
    conda:
        ENVIRONMENT
    params:
        job=JOB,
    message:
        "Collecting the {wildcards.name} of all papers"
    shell:
        "{params.job} collect {wildcards.name:q} > {log:q} 2>&1"


rule report:
    input:
        PAPER_OUTPUTS,
        code_of("report"),
        [near(file) for file in sorted(PACKAGE.glob("report/templates/*"))],
    output:
        LAYOUT.results / "report.html",
        [LAYOUT.report / f"{page}.md" for page in ("README", "exhibits", *PROJECT.papers)],
        [LAYOUT.paper_readme(key) for key in PROJECT.papers],
    log:
        LAYOUT.log("report"),
    conda:
        ENVIRONMENT
    params:
        job=JOB,
        # As inputs, the studies would become part of the default run.
        studies=[zlib.crc32(file.read_bytes()) for file in LAYOUT.studies if file.exists()],
    message:
        "Writing the report"
    shell:
        "{params.job} report > {log:q} 2>&1"


rule notebook:
    input:
        PROJECT.root / "notebooks" / "{name}.ipynb",
        lambda _: rules.laskari2002_verdicts.output,
        code_of("notebook"),
    output:
        LAYOUT.results / "{name,[^/]+}.ipynb",
    log:
        LAYOUT.log("notebook-{name}"),
    priority: 15
    conda:
        ENVIRONMENT
    params:
        job=JOB,
    message:
        "Executing the notebook"
    shell:
        "{params.job} notebook {wildcards.name:q} > {log:q} 2>&1"


rule exhibits:
    """All that is drawn from the raw trials. With them at hand, as in an archive, no trial runs."""
    input:
        rules.report.output,
        [LAYOUT.tables / f"{name}.csv" for name in ("verdicts", "claims", "errata")],
    message:
        "The tables, figures and report are up to date"


rule verify:
    """It has no output, so it compares afresh each time."""
    input:
        [getattr(rules, f"{key}_verdicts").output for key in PROJECT.papers],
        [paper.trials_files() for paper in PROJECT.papers.values()],
    log:
        LAYOUT.log("verify"),
    conda:
        ENVIRONMENT
    params:
        job=JOB,
    message:
        "Comparing this run with the committed one"
    shell:
        "{params.job} verify 2>&1 | tee {log:q}"


rule archive:
    input:
        PAPER_OUTPUTS,
        rules.exhibits.input,
    output:
        LAYOUT.archive,
    log:
        LAYOUT.log("archive"),
    conda:
        ENVIRONMENT
    params:
        job=JOB,
    message:
        "Packing the archive"
    shell:
        "{params.job} archive > {log:q} 2>&1"
