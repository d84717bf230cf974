-- Writes one file of a shard. Parquet's dictionary encoding is turned off, since it would double the time.
COPY part TO $path (FORMAT parquet, COMPRESSION snappy, DICTIONARY_SIZE_LIMIT 0);
