"""CSV, JSON, CoNLL-U, Parquet and frames, and the columns that hold their text."""
