-- The lexicon before any correction. A group's stem is one of its own words, so stemming a stem changes nothing: if saw is a
-- form of see, the group of saws is not named saw.
-- Row: as in `morph__lexicon`.
CREATE TEMP TABLE lexicon_stems AS
WITH answered AS (
    SELECT DISTINCT lemma FROM lexicon_lemmas WHERE source = 'answer' OR morph__is_fluent()
),

-- Until it is answered, a group keeps the learnt stem of its lemma, so that a search index changes no more than it must.
kept AS (
    SELECT lemma, was AS stem FROM lexicon_lemmas ANTI JOIN answered USING (lemma) WHERE word = lemma
),

stems AS (
    SELECT lemma, min((word IS DISTINCT FROM kept.stem, word <> lemma, length(word), word))[4] AS stem
    FROM lexicon_lemmas
    LEFT JOIN kept USING (lemma)
    GROUP BY lemma
)

SELECT word, stem, CASE WHEN word = stem THEN lemma ELSE shown END AS lemma, certainty, source FROM lexicon_lemmas JOIN stems USING (lemma);
