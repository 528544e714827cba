# Rules that belong to no one paper.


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
