-- The cuts of the corpus words that the chains learnt from.
-- Row: a word.
--   word: the normalised word, the right way round
--   form: the word as the chains see it
--   stem: its stem, the right way round
--   count: occurrences
--   cuts: the number of characters before each cut in the word
--   form_cuts: the same in the form
--   confidence: how far to trust the cuts
CREATE TEMP TABLE cuts_known AS
WITH known AS MATERIALIZED (
    -- The filter is in a subquery, because DuckDB 1.4 would compare every two rows if it were in the join's condition.
    FROM cuts_words SEMI JOIN (FROM morph__parents WHERE is_word) ON form = word
)

SELECT made.*, known.word AS form, written_stem AS stem, count
FROM morph__made_cuts('known', 'cuts_known_evidence') AS made
JOIN known ON written = made.word;
