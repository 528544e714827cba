"""`intswarm judge`: our verdicts on trials and tables that a user brings. docs/judge.md is the manual."""
