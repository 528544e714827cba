"""Writers of tables, figures and pages. They work on data frames, and import no algorithm."""
