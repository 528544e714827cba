"""The Python side of the Snakemake workflow: which files there are, and the jobs that make them."""
