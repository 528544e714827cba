"""Benchmarking a user's algorithm under a paper's protocol. No paper depends on this folder."""
