"""CSV, JSON, Parquet and frames, and the columns that hold their text."""
