-- Opens a model to apply it. Neither the SQL in it nor a query may open a file, or reach the network.
ATTACH $path AS model (TYPE duckdb, READ_ONLY);
USE model;
SET enable_progress_bar = false;
SET enable_external_access = false;
-- That leaves the model's own path allowed, for writing too. The file is open by now, and stays readable.
SET disabled_filesystems = 'LocalFileSystem';
-- DuckDB 1.4 would write them in spite of both settings.
SET allow_persistent_secrets = false;
SET lock_configuration = true;
