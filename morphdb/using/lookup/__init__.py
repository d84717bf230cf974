"""Answers about a few words without a query, since DuckDB takes up to a tenth of a second to plan one.

The macros in the model define every answer. This package repeats only as much of them as a search box needs,
and gives None wherever it might differ, so that the caller asks the macro.
"""
