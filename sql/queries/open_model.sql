-- Opens a model to apply it. A model holds SQL, so it gets no way to reach other files or the network.
ATTACH $path AS model (TYPE duckdb, READ_ONLY);
USE model;
SET enable_progress_bar = false;
SET enable_external_access = false;
SET lock_configuration = true;
