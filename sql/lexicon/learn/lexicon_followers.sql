-- The corrected words, and the words of their groups that follow them to their new stems.
-- Row: a word.
--   follows: the corrected word that it is a form of, or itself
CREATE TEMP TABLE lexicon_followers AS
-- A whole group follows its base form. The model may have taken an inflected form, such as German augen, for that. So a
-- word that is made its own stem is the base if a rewrite leads there from the stem, or if its like have such a form.
WITH bases AS (
    SELECT own.word, own.stem, was, own.word = was OR (own.word = own.stem AND (rewritten.word IS NOT NULL OR edge IS NOT NULL)) AS leads_group
    FROM (SELECT *, morph__shared_start(word, was) AS shared FROM lexicon_corrected) AS own
    LEFT JOIN lexicon_rewritten AS rewritten ON rewritten.word = was AND form = own.word
    LEFT JOIN lexemes_usual_forms ON edge = right(own.word, 2) AND stem_end = own.word[shared + 1:] AND form_end = was[shared + 1:]
),

-- Of the words that shared a stem with string, strings is built on it and stred is not. A word of up to three letters must
-- stand at the start, since it lies inside others by chance, as French ai does in avait. The old stem may itself contain
-- the word, as hope does hop. Then hopped is built on hop, since it goes on with another letter, and hopes is not.
compared AS (
    SELECT
        own.word, base.word AS follows, base.stem, leads_group,
        (starts_with(own.word, base.word) OR (contains(own.word, base.word) AND length(base.word) > 3)) AND (
            NOT contains(was, base.word) OR (base.word = base.stem AND left(own.word, length(base.word) + 1) <> left(was, length(base.word) + 1))
        ) AS is_built_on,
        -- A rewrite to the corrected word competes with one to the old stem, so hopes stays with hope.
        own.word <> was AND rewritten.percent >= coalesce(rival.percent, 0) / 2 AS is_rewritten,
        CASE WHEN is_built_on THEN [2, length(base.word)] WHEN is_rewritten THEN [1, rewritten.percent] ELSE [0, (base.word = was)::INTEGER] END AS nearness
    FROM (FROM lexicon_stems ANTI JOIN lexicon_corrected USING (word)) AS own
    JOIN bases AS base ON was = own.stem
    LEFT JOIN lexicon_rewritten AS rewritten ON rewritten.word = own.word AND rewritten.form = base.word
    LEFT JOIN lexicon_rewritten AS rival ON rival.word = own.word AND rival.form = was
)

SELECT word, stem, word AS follows FROM lexicon_corrected
UNION ALL
SELECT word, arg_max(stem, (nearness, follows)), arg_max(follows, (nearness, follows)) FROM compared WHERE nearness[1] > 0 OR leads_group GROUP BY word;
