# Rules that belong to no one paper.

from intswarm.sources import files_in
from intswarm.workflow.code import package_files
from intswarm.workflow.rules import read_by_notebook, resources_to_load_trials
from intswarm.workflow.machine import platform_of_run
from intswarm.workflow.steps.archive import code_files
from intswarm.workflow.studies import made_with_page
from intswarm.workflow.study_trials import study_trials_and_records

PAPER_SOURCES = [paper.sources for paper in PROJECT.papers.values()]
CONCLUSIONS = sorted(PROJECT.root.glob("papers/*/conclusion.py"))
STUDIES_PAGE = [LAYOUT.report / "studies.md"] if STUDY_FILES else []
READ_OF_STUDIES = [*STUDY_FILES, *made_with_page(PROJECT, PROJECT.papers_with_numbers)]
notebook_at = lambda at: PROJECT.root / "notebooks" / f"{at.name}.ipynb"


rule compile:
    output:
        touch(LAYOUT.results / "compiled" / "{method}-{digest}"),
    log:
        LAYOUT.log("compile-{method}-{digest}"),
    priority: 100
    params:
        job=JOB,
        fingerprint="{digest}",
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
    params:
        job=JOB,
    message:
        "Collecting the {wildcards.name} of all papers"
    shell:
        "{params.job} collect {wildcards.name:q} > {log:q} 2>&1"


rule summary:
    input:
        PAPER_OUTPUTS,
        PAPER_SOURCES,
        STUDIES_PAGE,
        code_of("summary"),
    output:
        LAYOUT.tables / "summary.csv",
        LAYOUT.tables / "platform.csv",
        multiext(str(LAYOUT.figures / "summary"), ".png", ".pdf"),
        multiext(str(LAYOUT.figures / "means"), ".png", ".pdf"),
    log:
        LAYOUT.log("summary"),
    params:
        job=JOB,
        platform=platform_of_run(),
        studies=STUDY_FINGERPRINTS,
        reads=READ_OF_STUDIES,
    message:
        "Summarising the results of all papers"
    shell:
        "{params.job} summary > {log:q} 2>&1"


rule article:
    input:
        rules.summary.input,
        rules.summary.output,
        PROJECT.prose,
        code_of("article", *CONCLUSIONS, *sorted(PROJECT.root.glob("article/facts/*.py"))),
    output:
        LAYOUT.report / "article.pdf",
    log:
        LAYOUT.log("article"),
    params:
        job=JOB,
        studies=STUDY_FINGERPRINTS,
        reads=[*READ_OF_STUDIES, *files_in(PACKAGE / "problems")],
    message:
        "Typesetting the article"
    shell:
        "{params.job} article > {log:q} 2>&1"


rule report:
    """Its HTML holds the article, and any of the code."""
    input:
        rules.article.input,
        rules.article.output,
        code_of("report", *(file for paper in PROJECT.papers.values() for file in paper.code())),
    output:
        LAYOUT.results / "report.html",
        LAYOUT.gallery,
        [LAYOUT.report / f"{page}.md" for page in ("README", "exhibits", *PROJECT.papers)],
        [LAYOUT.paper_readme(key) for key in PROJECT.papers],
    log:
        LAYOUT.log("report"),
    params:
        job=JOB,
        studies=STUDY_FINGERPRINTS,
        reads=[*READ_OF_STUDIES, *package_files(), *files_in(PROJECT.comparison.folder)],
        rewrites=[PROJECT.root / "README.md"] if PROJECT.is_in_place else [],
    message:
        "Writing the report"
    shell:
        "{params.job} report > {log:q} 2>&1"


rule notebook:
    input:
        lambda at: read_by_notebook(PROJECT, notebook_at(at)),
    output:
        LAYOUT.results / "{name,[^/]+}.ipynb",
    log:
        LAYOUT.log("notebook-{name}"),
    priority: 15
    params:
        job=JOB,
        reads=lambda at: [notebook_at(at)],
        rewrites=lambda at: [notebook_at(at)] if PROJECT.is_in_place else [],
    message:
        "Executing the notebook {wildcards.name}"
    shell:
        "{params.job} notebook {wildcards.name:q} > {log:q} 2>&1"


rule exhibits:
    """All that is drawn from the raw trials. With them at hand, as in an archive, no trial runs."""
    input:
        rules.summary.output,
        rules.article.output,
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
    resources:
        **resources_to_load_trials(PROJECT),
    params:
        job=JOB,
    message:
        "Comparing this run with the baseline"
    shell:
        "{params.job} verify"


rule baseline:
    """It has no output, so that no other target can ever ask for it."""
    input:
        rules.verify.input,
    log:
        LAYOUT.log("baseline"),
    params:
        job=JOB,
    message:
        "Making this run the baseline"
    shell:
        "{params.job} baseline > {log:q} 2>&1"


rule archive:
    """The studies' trials are read and are not inputs, so that it packs them without ever running them."""
    input:
        PAPER_OUTPUTS,
        rules.exhibits.input,
    output:
        LAYOUT.archive,
    log:
        LAYOUT.log("archive"),
    params:
        job=JOB,
        reads=lambda at: [*code_files(PROJECT).values(), *READ_OF_STUDIES, *study_trials_and_records(PROJECT)],
    message:
        "Packing the archive"
    shell:
        "{params.job} archive 2> {log:q}"
