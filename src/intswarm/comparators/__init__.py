"""Baselines that belong to none of the papers, and are run only in the study that compares all algorithms."""
