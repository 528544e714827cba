# snakemake --profile profiles/slurm
# Every job takes one core. Add slurm_account and slurm_partition under default-resources if your cluster needs them.
executor: slurm
jobs: 50
latency-wait: 60
# With a trials_factor above 1, the rules that load a paper's trials ask for more memory and time than these defaults.
# The trial rules always ask for their own time. An entry under set-resources overrides a rule's own request.
default-resources:
  mem_mb: 1500
  runtime: 15 # minutes
set-resources:
  compile: {mem_mb: 2000, runtime: 10}
  collect: {mem_mb: 1000, runtime: 5}
  notebook: {mem_mb: 2000}
