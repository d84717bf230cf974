-- Each word's lemma and stem, by the corpus and by all that the user has said. An unseen word looks for its relatives here.
-- Every stem has a row of its own, with the lemma of its group.
-- Row: a word that was grouped, answered or corrected, or a lemma or a stem.
--   word: the normalised word
--   stem: its stem
--   lemma: its lemma
--   certainty: the probability in percent that the lemma is right; NULL if the word only names a group
--   source: corpus, answer, ranker for what follows from other answers, or correction
--   follows: the corrected word that it is a form of, or is itself
CREATE TABLE morph__lexicon AS
WITH moved AS MATERIALIZED (
    SELECT word, coalesce(corrected.stem, own.stem) AS stem, own.stem AS was, lemma, certainty, source, follows
    FROM lexicon_stems AS own
    FULL JOIN lexicon_followers AS corrected USING (word)
),

-- A group that a correction touches keeps its lemma, if that is still in it and the stem was not itself corrected.
-- Failing that, its lemma is the stem that was typed, or else its shortest corpus word.
renamed AS (
    SELECT stem, any_value(old_lemma) AS old_lemma, min((
        word <> stem OR typed.word IS NULL, word IS DISTINCT FROM old_lemma,
        word <> stem OR follows IS NULL, coalesce(count, 0) = 0, length(word), word
    ))[6] AS lemma
    FROM moved
    LEFT JOIN (SELECT stem, lemma AS old_lemma FROM lexicon_stems WHERE word = stem) USING (stem)
    LEFT JOIN (SELECT word, count FROM morph__groups) USING (word)
    LEFT JOIN (SELECT word FROM lexicon_corrections) AS typed USING (word)
    WHERE stem IN (SELECT unnest([stem, was]) FROM moved WHERE follows IS NOT NULL)
    GROUP BY stem
)

SELECT
    word, stem,
    CASE WHEN follows IS NOT NULL OR moved.lemma = old_lemma THEN renamed.lemma ELSE moved.lemma END AS lemma,
    CASE WHEN follows = word THEN 100 ELSE certainty END::TINYINT AS certainty,
    CASE WHEN follows IS NOT NULL AND stem IS DISTINCT FROM was THEN 'correction' ELSE source END AS source,
    follows
FROM moved
LEFT JOIN renamed USING (stem)
ORDER BY stem, word;
