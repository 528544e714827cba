module parsopoulos2005_rules:
    snakefile:
        "../../workflow/paper.smk"
    config:
        {"project": PROJECT, "paper": "parsopoulos2005"}


use rule * from parsopoulos2005_rules as parsopoulos2005_*


rule parsopoulos2005:
    input:
        rules.parsopoulos2005_outputs.input,
    message:
        "parsopoulos2005 is up to date"
