-- Starts a slim model. Small blocks waste little space on small tables. The source's SQL gets no other file.
ATTACH $path AS slim (TYPE duckdb, STORAGE_VERSION 'v1.4.0', BLOCK_SIZE 16384);
USE slim;
SET enable_external_access = false;
