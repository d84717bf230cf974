-- The corrected words, and the stems that they were given. Other words follow these.
-- A stem's stem is itself, so that mice meets mouse whatever was learnt about mouse.
-- Row: a word.
--   word: the normalised word
--   stem: its stem
--   learnt_stem: the stem that it would have had
--   leads_group: whether all the words of that stem go with it, since it is their base form
CREATE TABLE morph__corrected_words AS
WITH RECURSIVE stated AS MATERIALIZED (
    SELECT word, stem FROM corrections_given WHERE stem IS NOT NULL UNION ALL FROM corrections_implied_stems
),

-- With went corrected to go, a correction of go holds for went too.
paths AS (
    SELECT word, stem, [word] AS passed FROM stated
    UNION ALL
    SELECT paths.word, next.stem, list_append(passed, next.word)
    FROM paths
    JOIN stated AS next ON next.word = paths.stem
    WHERE next.stem <> next.word AND NOT list_contains(passed, next.stem)
),

resolved AS MATERIALIZED (
    SELECT word, arg_max(stem, len(passed)) AS stem FROM paths GROUP BY word
),

-- DuckDB 1.4 keeps the repeats of a plain UNION inside WITH RECURSIVE.
settled AS MATERIALIZED (
    FROM resolved UNION ALL SELECT DISTINCT stem, stem FROM resolved WHERE stem NOT IN (SELECT word FROM resolved)
),

compared AS MATERIALIZED (
    FROM settled JOIN corrections_learnt_stems('settled') USING (word)
),

-- The model may have taken an inflected form for the base: augen, whose stem is augen, must go with auge.
learnt_bases AS MATERIALIZED (
    SELECT learnt_stem AS word, word AS corrected, morph__shared_start(compared.word, learnt_stem) AS shared FROM compared WHERE word = stem
),

better_bases AS (
    SELECT corrected FROM morph__rewritten('learnt_bases') WHERE form = corrected
    UNION ALL
    SELECT corrected
    FROM learnt_bases
    JOIN lexemes_usual_forms ON edge = right(corrected, 2) AND stem_end = corrected[shared + 1:] AND form_end = word[shared + 1:]
)

SELECT *, word = learnt_stem OR word IN (FROM better_bases) AS leads_group FROM compared ORDER BY word;
