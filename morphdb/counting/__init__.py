"""Counting: the only step that grows with the corpus."""
