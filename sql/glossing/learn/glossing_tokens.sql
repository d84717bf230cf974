-- The glossed words in their sentences.
-- Row: as in `morph__gloss_tokens`, with the gloss that the word was `given`.
CREATE TEMP TABLE glossing_tokens AS
WITH sentences AS (
    SELECT DISTINCT id, sentence AS text, translation, fold FROM glossing_answers WHERE fold > 0
)

SELECT found.*, given
FROM morph__gloss_tokens('sentences') AS found
JOIN (SELECT id, position, max((count, gloss))[2] AS given FROM glossing_answers GROUP BY ALL) USING (id, position)
ORDER BY id, position;
