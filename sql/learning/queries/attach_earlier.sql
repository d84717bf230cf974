-- Opens the model that is about to be replaced, to reuse its tables.
ATTACH $path AS earlier (TYPE duckdb, READ_ONLY);
