-- The chunk pairs of the count shards. A chunk is the text between two spaces, as written.
-- Row: a pair in one part of one shard, so pairs repeat.
--   chunk: the left chunk, or '' at the start of a sentence
--   next_chunk: the right chunk, or '' at the end of a sentence
--   count: occurrences
CREATE TEMP TABLE counts_shard_pairs (chunk VARCHAR, next_chunk VARCHAR, count BIGINT);
