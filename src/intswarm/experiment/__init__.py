"""Protocols, seeds, and running and storing trials."""
