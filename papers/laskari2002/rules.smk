module laskari2002_rules:
    snakefile:
        "../../workflow/paper.smk"
    config:
        {"project": PROJECT, "paper": "laskari2002"}


use rule * from laskari2002_rules as laskari2002_*


rule laskari2002:
    input:
        rules.laskari2002_outputs.input,
    message:
        "laskari2002 is up to date"
