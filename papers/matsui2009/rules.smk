module matsui2009_rules:
    snakefile:
        "../../workflow/paper.smk"
    config:
        {"project": PROJECT, "paper": "matsui2009"}


use rule * from matsui2009_rules as matsui2009_*


rule matsui2009_proof:
    """Fails if an optimum that the tables measure gaps from is not the one that an exact solver proves."""
    input:
        code_of("script", PROJECT.papers["matsui2009"].folder / "standins.py"),
    output:
        LAYOUT.tables / "matsui2009" / "optima.csv",
    log:
        LAYOUT.log("proof-matsui2009"),
    params:
        job=JOB,
    message:
        "matsui2009: proving the optima of the stand-ins"
    shell:
        "{params.job} script matsui2009 standins > {log:q} 2>&1"


rule matsui2009:
    input:
        rules.matsui2009_outputs.input,
        rules.matsui2009_proof.output,
    message:
        "matsui2009 is up to date"
