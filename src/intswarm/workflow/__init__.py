"""What the Snakemake rules need: the configuration, the paths, and one step for each kind of job."""
