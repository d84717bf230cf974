-- The sampled sentences of the count shards.
-- Row: a sentence, or up to 200 chunks of a longer one; sentences may repeat.
--   sentence: its chunks, with single spaces between
--   count: occurrences
CREATE TEMP TABLE counts_shard_sentences (sentence VARCHAR, count BIGINT);
