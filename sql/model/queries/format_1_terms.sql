-- The terms by a model of format 1, which has no `morph_terms`. Its parts are the morphs that are corpus words
-- of four letters or more. A row is one of the distinct words in `asked`.
WITH analysed AS MATERIALIZED (
    SELECT asked.word, found.stem, found.root, found.morphs FROM asked, morph__analysis(asked.word) AS found
),

parts AS (
    SELECT word, list(part.stem ORDER BY place) AS stems
    FROM (SELECT word, unnest(morphs) AS morph, generate_subscripts(morphs, 1) AS place FROM analysed WHERE len(morphs) > 1)
    JOIN (SELECT word AS morph, stem FROM morph__lexicon WHERE length(word) > 3) AS part USING (morph)
    GROUP BY word
)

-- The filter repeats `morph__distinct`, which a model of format 1 lacks.
SELECT word, list_filter(terms, lambda term, place: list_position(terms, term) = place) AS result
FROM (
    SELECT word, flatten([[stem, root], stems, CASE WHEN stem <> '' THEN [left(stem, 4) || '_'] END]) AS terms
    FROM analysed
    LEFT JOIN parts USING (word)
);
