"""Counting: the only step that grows with the corpus."""

from morphdb.counting.shards import count

__all__ = ["count"]
