-- The corrected words, and the stems that they were given. `morph__followers` finds the other forms that follow them.
-- A given stem becomes its own stem. So if mice is corrected to mouse, the two match whatever was learnt about mouse.
-- Row: a word.
--   word: the normalised word
--   stem: its stem
--   learnt_stem: the stem that it would have had
--   leads_group: whether it is the base form of its learnt group, so that the whole group follows it
CREATE TABLE morph__corrected_words AS
WITH RECURSIVE stated AS MATERIALIZED (
    SELECT word, stem FROM corrections_given WHERE stem IS NOT NULL UNION ALL FROM corrections_implied_stems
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
),

-- Each stem that has no row yet becomes its own stem. This needs DISTINCT, since DuckDB 1.4 keeps the repeats of a
-- plain UNION inside WITH RECURSIVE.
settled AS MATERIALIZED (
    FROM resolved UNION ALL SELECT DISTINCT stem, stem FROM resolved WHERE stem NOT IN (SELECT word FROM resolved)
),

compared AS MATERIALIZED (
    FROM settled JOIN corrections_learnt_stems('settled') USING (word)
),

-- The model may have taken an inflected form, such as German augen, for the base of its group. If the user makes auge
-- its own stem, that group must follow it. So a corrected word is a better base than its learnt stem if a rewrite leads
-- from that stem to it, or if words with its ending usually have such a form.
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
