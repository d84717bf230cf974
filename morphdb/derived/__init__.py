"""What is made from a model: exports, the report and scores."""
