"""Table, plot and page writers. Works on data frames and never imports numba."""
