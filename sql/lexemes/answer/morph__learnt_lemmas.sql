-- The base form of each learnt group whose stem is not that form. The ranker of lemmas starts from it.
-- Row: a stem.
--   stem: the stem
--   lemma: the member that is likeliest to be the base form
CREATE TABLE morph__learnt_lemmas AS
WITH grouped AS MATERIALIZED (
    SELECT stem, arg_min(lemma, word_id) AS lemma FROM lexemes_stems GROUP BY stem
),

-- Rare words with no grouped relative share a guessed stem, such as vap, which may not be a word. Unless it is one of
-- them, the shortest of them is their lemma.
rare AS (
    SELECT stem, first(word ORDER BY word <> stem, length(word), word) AS lemma
    FROM morph__rare_stems
    ANTI JOIN grouped USING (stem)
    GROUP BY stem
)

FROM (FROM grouped UNION ALL FROM rare) WHERE stem <> lemma ORDER BY stem;
