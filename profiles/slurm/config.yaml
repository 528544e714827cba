# snakemake --profile profiles/slurm
# Every job takes one core. Add slurm_account and slurm_partition under default-resources if your cluster needs them.
executor: slurm
jobs: 50
latency-wait: 60
default-resources:
  mem_mb: 1500
  runtime: 15 # minutes; the trial rules ask for their own, which grows with trials_factor
set-resources:
  compile: {mem_mb: 2000, runtime: 10}
  collect: {mem_mb: 1000, runtime: 5}
  notebook: {mem_mb: 2000}
