-- The least size that the attached model's file can have: three headers, and its blocks.
SELECT 3 * 4096 + used_blocks * block_size FROM pragma_database_size() WHERE database_name = 'model';
