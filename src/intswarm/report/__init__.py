"""Writers of tables, figures and pages. Works on data frames, and imports no algorithm."""
