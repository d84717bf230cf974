-- Opens a model to apply it. Neither the SQL in it nor a query may open a file, or reach the network.
ATTACH $path AS model (TYPE duckdb, READ_ONLY);
USE model;
SET enable_progress_bar = false;
SET enable_external_access = false;
-- That setting still allows the model's own path, even for writing, so local files are disabled altogether.
-- The model is open by now, and stays readable.
SET disabled_filesystems = 'LocalFileSystem';
-- DuckDB 1.4 would write persistent secrets to disk in spite of the two settings above.
SET allow_persistent_secrets = false;
SET lock_configuration = true;
