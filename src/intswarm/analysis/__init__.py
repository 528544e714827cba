"""Statistics, verdicts and tests of claims. Works on data frames, and imports no algorithm."""
