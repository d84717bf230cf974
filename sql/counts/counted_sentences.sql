-- The sampled sentences of the count shards.
-- Row: a distinct sentence.
--   sentence: its chunks, with single spaces between
--   count: occurrences
CREATE TEMP TABLE counted_sentences (sentence VARCHAR, count BIGINT);
