module omran2007_rules:
    snakefile:
        "../../workflow/paper.smk"
    config:
        {"project": PROJECT, "paper": "omran2007"}


use rule * from omran2007_rules as omran2007_*


rule omran2007:
    input:
        rules.omran2007_outputs.input,
    message:
        "omran2007 is up to date"
