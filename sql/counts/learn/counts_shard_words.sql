-- The entries of word lists, which have no context.
-- Row: an entry; words may repeat.
--   chunk: the word as written
--   count: its count, or 1 if the list has none
CREATE TEMP TABLE counts_shard_words (chunk VARCHAR, count BIGINT);
