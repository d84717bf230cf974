-- The rows and bytes of a sample. One row.
SELECT count(*) AS sentences, coalesce(sum(strlen(sentence)), 0) AS bytes FROM counted_sentences;
