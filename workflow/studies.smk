# The sensitivity study and the comparison on equal terms. The default run only draws their page.

from intswarm.workflow.rules import compiled_flag, fingerprint_of, read_by_trials, resources_to_load_trials
from intswarm.workflow.layout import STUDY_TABLES
from intswarm.workflow.studies import comparison_study, made_with_page, sensitivity_study, studied_papers
from intswarm.workflow.variants import variants_of

COMPARISON = PROJECT.comparison
STUDIED = PROJECT.papers_with_numbers
are_asked_for = lambda: "studies" in workflow.dag_settings.targets
variant_files = lambda paper: [variant.file for variant in variants_of(paper).values() if variant.batch.cells]
variant_at = lambda at: variants_of(PROJECT.papers[at.paper])[at.variant]
study_at = lambda at: sensitivity_study(PROJECT.papers[at.paper])


module comparison_rules:
    snakefile:
        "trials.smk"
    config:
        {"project": PROJECT, "paper": COMPARISON.key}


use rule * from comparison_rules as comparison_*


rule variant:
    input:
        lambda at: ancient([compiled_flag(PROJECT, method) for method in variant_at(at).batch.methods]),
    output:
        LAYOUT.results / "trials" / "sensitivity" / "{paper}" / "{variant}.parquet",
    log:
        LAYOUT.log("variant-{paper}-{variant}"),
    priority: 40
    params:
        job=JOB,
        fingerprint=lambda at: fingerprint_of("variant", variant_at(at).batch),
        reads=lambda at: read_by_trials("variant", variant_at(at).paper, variant_at(at).batch),
    message:
        "{wildcards.paper}: running the sensitivity variant {wildcards.variant}"
    shell:
        "{params.job} variant {wildcards.paper:q} {wildcards.variant:q} > {log:q} 2>&1"


rule sensitivity:
    input:
        lambda at: variant_files(PROJECT.papers[at.paper]),
        lambda at: list(PROJECT.papers[at.paper].stored("reconstructed")),
        lambda at: PROJECT.papers[at.paper].sources,
        lambda at: code_of("sensitivity", *PROJECT.papers[at.paper].folder.glob("claims.py")),
    output:
        [LAYOUT.tables / "studies" / "{paper,[^/]+}" / f"{name}.csv" for name in STUDY_TABLES],
    log:
        LAYOUT.log("sensitivity-{paper}"),
    priority: 60
    resources:
        **resources_to_load_trials(PROJECT, minutes=5),  # it also runs the held-out trials
    params:
        job=JOB,
        fingerprint=lambda at: study_at(at).fingerprint,
        package_code=lambda at: study_at(at).package_code,
        reads=lambda at: study_at(at).sources,
        record=lambda at: study_at(at).record_file,
    message:
        "{wildcards.paper}: comparing the variants with the published values"
    shell:
        "{params.job} sensitivity {wildcards.paper:q} > {log:q} 2>&1"


rule comparison:
    input:
        lambda at: COMPARISON.trials_files(),  # planned only when it is asked for
        COMPARISON.sources,
        lambda at: code_of("comparison", *COMPARISON.code()),
    output:
        comparison_study(PROJECT).outputs,
    log:
        LAYOUT.log("comparison"),
    resources:
        **resources_to_load_trials(PROJECT),
    params:
        job=JOB,
        fingerprint=comparison_study(PROJECT).fingerprint,
        package_code=comparison_study(PROJECT).package_code,
        reads=comparison_study(PROJECT).sources,
        record=comparison_study(PROJECT).record_file,
    message:
        "Writing the tables and figures of the method comparison"
    shell:
        "{params.job} comparison > {log:q} 2>&1"


rule studies_page:
    input:
        lambda at: [file for study in studies_of(PROJECT) if are_asked_for() for file in study.outputs],
        [paper.protocol.path for paper in (*PROJECT.papers.values(), COMPARISON)],
        code_of("studies"),
    output:
        LAYOUT.report / "studies.md",
    log:
        LAYOUT.log("studies"),
    priority: 20
    params:
        job=JOB,
        studies=STUDY_FINGERPRINTS,
        reads=STUDY_FILES,
        record=LAYOUT.tables / "studies" / "page.record.json",
        rewrites=lambda at: made_with_page(PROJECT, STUDIED if are_asked_for() else studied_papers(PROJECT)),
    message:
        "Writing the report on the studies"
    shell:
        "{params.job} studies > {log:q} 2>&1"


rule studies:
    """Asks for the raw trials too: they are not committed, so a fresh clone really runs them."""
    input:
        lambda at: [file for paper in STUDIED.values() for file in variant_files(paper)],
        lambda at: COMPARISON.trials_files(),
        rules.studies_page.output,
    message:
        "The studies are up to date: see {LAYOUT.report}/studies.md"
