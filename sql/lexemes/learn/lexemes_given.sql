-- The given lemmas, normalised. A word with several takes the one that is given most often.
-- A lemma is a form of itself unless the file says otherwise.
-- Row: a word.
--   word: the normalised word
--   lemma: its normalised lemma
CREATE TEMP TABLE lexemes_given AS
WITH typed AS MATERIALIZED (
    SELECT morph_normalise(word) AS word, morph_normalise(lemma) AS lemma, sum(count) AS count FROM lexemes_user_lemmas GROUP BY ALL
),

chosen AS MATERIALIZED (
    SELECT word, first(lemma ORDER BY count DESC, lemma <> word, lemma) AS lemma FROM typed GROUP BY word
)

FROM chosen
UNION ALL
SELECT DISTINCT lemma, lemma FROM chosen WHERE lemma NOT IN (SELECT word FROM chosen);
