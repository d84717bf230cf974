-- The lemmas that follow from the user's rules, such as that *ly and * are different words. A rule without a star is a
-- form that was struck from a lemma. The longest rule holds, and a word's own answer goes before it.
-- Row: a word that a rule reaches.
CREATE TEMP TABLE lexicon_ruled AS
WITH rules AS MATERIALIZED (
    SELECT string_split(sides[1], '*') AS taken, string_split(sides[2], '*') AS put, is_same
    FROM (SELECT string_split(morph_normalise(word), ' → ') AS sides, gloss = 'same' AS is_same FROM morph_answers WHERE source = 'rule')
),

guessed AS MATERIALIZED (
    SELECT word, stem, coalesce(lemma, base) AS lemma FROM lexicon_words LEFT JOIN lexicon_guesses USING (word) WHERE count > 0 AND EXISTS (FROM rules)
),

matched AS (
    SELECT guessed.*, put[1] || word[length(taken[1]) + 1:length(word) - length(taken[2])] || put[2] AS other, is_same, length(taken[1] || taken[2]) AS size
    FROM guessed
    JOIN (FROM rules WHERE len(taken) = 2) ON starts_with(word, taken[1]) AND ends_with(word, taken[2]) AND length(word) > length(taken[1] || taken[2]) + 1
),

pairs AS MATERIALIZED (
    FROM (
        SELECT matched.* EXCLUDE (stem), known.lemma AS others_lemma, 95 AS certainty
        FROM matched
        JOIN guessed AS known ON known.word = other
        -- A short word lies inside others by chance, as bus does in bused and bust.
        WHERE NOT is_same OR known.stem = matched.stem OR length(other) > 3
        UNION ALL
        -- Nothing says what a struck form belongs to, so it will be asked about.
        SELECT word, lemma, put[1], is_same, 100, put[1], 0 FROM guessed JOIN rules ON word = taken[1] AND len(taken) = 1
    )
    QUALIFY row_number() OVER (PARTITION BY word ORDER BY size DESC, is_same, other) = 1
),

parted AS MATERIALIZED (
    SELECT CASE WHEN word = lemma THEN other ELSE word END AS word, lemma AS was, certainty FROM pairs WHERE NOT is_same AND lemma = others_lemma
),

ruled AS (
    SELECT word, others_lemma AS lemma, certainty FROM pairs WHERE is_same
    UNION ALL
    -- The words that are built on a parted one go with it, as workers does with worker.
    SELECT guessed.word, parted.word, certainty
    FROM parted
    JOIN guessed ON guessed.lemma = was AND starts_with(guessed.word, parted.word)
    WHERE length(was) <= length(parted.word) OR NOT starts_with(guessed.word, was)
    UNION ALL
    SELECT word, word, certainty FROM parted
)

SELECT word, max((starts_with(word, lemma), length(lemma), lemma))[3] AS lemma, false AS is_own, min(certainty) AS certainty
FROM ruled ANTI JOIN lexicon_given USING (word)
GROUP BY word;
