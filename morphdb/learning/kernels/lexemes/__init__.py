"""The numerical part of grouping forms: three classifiers, their evidence, the merging and the paradigms."""
