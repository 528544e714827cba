# Defaults of the workflow. Change one for a run with `--config key=value`.
seed: 20261221 # chosen before any result was seen
outdir: null # where tables/, figures/, report/ and results/ go; null is here, or results/quick for a quick run
quick: false # a few trials, to see that everything works
trials_factor: 1 # multiplies every reference sample; at most 100
