-- The hash of the last sentence of a sample. One row.
SELECT coalesce(max(md5(sentence)), '') AS last_hash FROM counted_sentences;
