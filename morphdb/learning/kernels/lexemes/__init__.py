"""The numerical part of grouping forms: three classifiers, the evidence for each, and the merging."""
