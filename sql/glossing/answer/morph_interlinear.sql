-- Glosses running text by the words that you have glossed. `source` names a relation whose first two columns are a unique
-- id and a sentence. A further column named `translation` helps to choose.
-- Row: what stands between two spaces. They come in no fixed order.
--   id: its sentence's id
--   position: its place in the sentence, from 1
--   token: the item as it is written
--   morphemes: its morphemes, by the Leipzig Glossing Rules
--   glosses: their glosses. A stem that was never glossed is ?
--   certainty: the probability of those glosses, from 0 to 1
-- Example: WITH texts AS (SELECT 1, 'Watoto wanasoma.') FROM morph_interlinear('texts')
-- Public.
CREATE MACRO morph_interlinear(source) AS TABLE
WITH morph__lines AS MATERIALIZED (
    SELECT morph__id AS id, morph__text::VARCHAR AS text, translation::VARCHAR AS translation, 0 AS fold
    FROM (FROM query_table(source) AS given (morph__id, morph__text) UNION ALL BY NAME SELECT NULL AS translation WHERE false)
    QUALIFY morph__require(morph__id IS NOT NULL AND count(*) OVER (PARTITION BY morph__id) = 1, 'each sentence needs an id of its own')
)

SELECT id, position, token, max((probability, morphemes))[2] AS morphemes, glosses, round(sum(probability), 2) AS certainty
FROM morph__gloss_readings('morph__lines')
GROUP BY id, position, token, glosses
QUALIFY row_number() OVER (PARTITION BY id, position ORDER BY round(sum(probability), 5) DESC, glosses) = 1;
