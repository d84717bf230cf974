-- The corrected words, and the stems that they were given. A given stem becomes its own stem. So if mice is corrected to
-- mouse, the two match whatever was learnt about mouse.
-- Row: a word.
--   was: the stem that it would have had, if it is in a group
CREATE TEMP TABLE lexicon_corrected AS
WITH RECURSIVE stated AS MATERIALIZED (
    SELECT word, stem FROM lexicon_corrections WHERE stem IS NOT NULL UNION ALL FROM lexicon_implied_stems
),

-- One correction may lead to another. If went is corrected to go, and go to some other stem, went gets that stem too.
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
)

-- This needs DISTINCT, since DuckDB 1.4 keeps the repeats of a plain UNION inside WITH RECURSIVE.
FROM (FROM resolved UNION ALL SELECT DISTINCT stem, stem FROM resolved WHERE stem NOT IN (SELECT word FROM resolved))
LEFT JOIN (SELECT word, stem AS was FROM lexicon_stems) USING (word);
