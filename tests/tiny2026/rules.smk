module tiny2026_rules:
    snakefile:
        "../../workflow/paper.smk"
    config:
        {"project": PROJECT, "paper": "tiny2026"}


use rule * from tiny2026_rules as tiny2026_*


rule tiny2026:
    input:
        rules.tiny2026_outputs.input,
    message:
        "tiny2026 is up to date"
