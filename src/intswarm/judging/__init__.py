"""`intswarm judge`: verdicts on a user's own trials and published tables. docs/judge.md is the manual."""
