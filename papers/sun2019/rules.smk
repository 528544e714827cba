module sun2019_rules:
    snakefile:
        "../../workflow/paper.smk"
    config:
        {"project": PROJECT, "paper": "sun2019"}


use rule * from sun2019_rules as sun2019_*


rule sun2019:
    input:
        rules.sun2019_outputs.input,
    message:
        "sun2019 is up to date"
