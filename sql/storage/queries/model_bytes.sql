-- The least size that the attached model's file can have: DuckDB's three headers of 4096 bytes, and the blocks in use.
SELECT 3 * 4096 + used_blocks * block_size FROM pragma_database_size() WHERE database_name = 'model';
