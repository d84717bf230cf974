-- A word's lemma as a dictionary writes it, as in Haus or Berlin. The capitals are those of your answer, if it has any, or
-- else those that the corpus mostly has.
-- Example: SELECT morph_headword('americans')
-- Public.
CREATE MACRO morph_headword(w) AS (
    SELECT coalesce(given.written, morph__capitals.written, morph__found)
    FROM (SELECT morph_lemma(w) AS morph__found)
    LEFT JOIN (
        SELECT morph_normalise(lemma) AS word, max((source = 'teach', count, lemma))[3] AS written
        FROM morph_answers
        WHERE lemma <> lower(lemma)
        GROUP BY ALL
    ) AS given ON given.word = morph__found
    LEFT JOIN morph__capitals ON morph__capitals.word = morph__found
);
