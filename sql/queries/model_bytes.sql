-- The least size that the attached model's file can have.
SELECT total_blocks * block_size FROM pragma_database_size() WHERE database_name = 'model';
