-- Writes one file of a shard. Building dictionaries would double the time.
COPY part TO $path (FORMAT parquet, COMPRESSION snappy, DICTIONARY_SIZE_LIMIT 0);
