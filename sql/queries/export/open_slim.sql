-- Starts a slim model. Larger blocks waste space on small tables, and smaller ones compress badly.
-- The source's SQL gets no other file.
ATTACH $path AS slim (TYPE duckdb, STORAGE_VERSION 'v1.4.0', BLOCK_SIZE 65536);
USE slim;
SET enable_external_access = false;
