"""`intswarm rerun`: what happens to a paper's results if a setting changes."""
