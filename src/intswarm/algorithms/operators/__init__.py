"""Pieces that algorithms are built from."""
