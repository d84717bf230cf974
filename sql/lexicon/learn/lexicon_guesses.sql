-- The lemmas by the answers and the ranker.
-- Row: a word that was answered or judged.
--   is_own, certainty: as in `lexicon_judged`
CREATE TEMP TABLE lexicon_guesses AS
WITH judged AS (
    SELECT morph__signs(word, syllables) AS word, morph__signs(lemma, syllables) AS lemma, is_own, certainty
    FROM lexicon_judged, morph__syllables
)

SELECT word, lemma, false AS is_own, 100 AS certainty FROM lexicon_given
UNION ALL
-- An edit may leave a letter that makes no sign.
SELECT word, CASE WHEN syllables IS NOT NULL AND morph__has_loose_letter(lemma) THEN word ELSE lemma END, is_own, certainty
FROM judged, morph__syllables
WHERE word NOT IN (SELECT word FROM lexicon_given);
