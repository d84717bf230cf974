-- Starts a slim model. Larger blocks waste space on small tables, and smaller ones compress badly.
ATTACH $source AS source (TYPE duckdb, READ_ONLY);
ATTACH $path AS slim (TYPE duckdb, STORAGE_VERSION 'v1.4.0', BLOCK_SIZE 65536);
USE slim;
