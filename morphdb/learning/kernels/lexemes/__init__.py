"""The numerical part of grouping forms: three classifiers, the evidence for each, the merging and the paradigms."""
