-- How each word differs from its lemma. `source` names a relation of `word`, `lemma` and `count`.
-- Row: a word.
--   word: the word
--   lemma: its lemma
--   count: occurrences
--   cluster: the number of its cluster
--   clitic: what an apostrophe ties to it, if anything
--   base: the letters of the lemma, in its usual spelling
--   host: the same for the word without its clitic
--   edit: what turns `base` into `host`; NULL if they are the same
--   inner_edit: that edit read as an inner change, if it can be
-- Example: WITH asked AS (SELECT 'sang' AS word, 'sing' AS lemma, 1 AS count) FROM morph__edits('asked')
CREATE MACRO morph__edits(source) AS TABLE
WITH hosted AS (
    SELECT word, lemma, count, CASE WHEN contains(lemma, '''') THEN word ELSE morph__host(word, clitic_side) END AS bare
    FROM query_table(source), morph__clitic_side
),

spelt AS (
    SELECT
        hosted.word, lemma, count, cluster,
        CASE WHEN bare = hosted.word THEN NULL WHEN starts_with(hosted.word, bare || '''') THEN hosted.word[length(bare) + 1:] ELSE hosted.word[:-1 - length(bare)] END AS clitic,
        morph__letters(coalesce(of_lemma.usual, lemma), syllables) AS base,
        morph__letters(coalesce(of_host.usual, bare), syllables) AS host
    FROM hosted
    CROSS JOIN morph__syllables
    LEFT JOIN morph__word_clusters AS clusters ON clusters.word = hosted.word
    LEFT JOIN morph__variants AS of_lemma ON of_lemma.word = lemma
    LEFT JOIN morph__variants AS of_host ON of_host.word = bare
),

edited AS MATERIALIZED (
    SELECT *, CASE WHEN host <> base THEN morph__edit(base, host) END AS edit FROM spelt
)

-- An inner change needs letters both taken and put at one end, which few edits have.
SELECT *, CASE WHEN least(edit['start_taken'], edit['start_put']) <> '' OR least(edit['end_taken'], edit['end_put']) <> '' THEN morph__inner_edit(edit) END AS inner_edit
FROM edited;
