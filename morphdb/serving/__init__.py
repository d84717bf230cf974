"""`morphdb serve`: a local page on which a speaker teaches, checks and mends a model."""
