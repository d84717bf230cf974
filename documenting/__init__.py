"""Generates the reference pages of the docs. It is not installed."""
