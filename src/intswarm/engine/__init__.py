"""What every algorithm runs on: compilation, options, and the bookkeeping of one run."""
