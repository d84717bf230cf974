-- The compounds, each divided into the two words with the highest total count.
-- Each part is then divided in the same way.
-- Row: a compound.
--   word: the word
--   morphs: its parts and linking elements
--   cuts: the characters before each cut
-- Example: FROM lsv_compounds ORDER BY len(morphs) DESC LIMIT 10
CREATE TABLE lsv_compounds AS
WITH RECURSIVE
best AS MATERIALIZED (
    FROM lsv_divisions
    WHERE link = '' OR link IN (SELECT link FROM lsv_links)
    QUALIFY row_number() OVER (PARTITION BY word ORDER BY link <> '', count DESC, left_part, link) = 1
),

parts AS (
    SELECT word, word AS part, 0::BIGINT AS start FROM best
    UNION ALL
    SELECT parts.word, unnest([left_part, right_part]), unnest([start, start + length(left_part || link)])
    FROM parts
    JOIN best ON best.word = part
),

edges AS (SELECT word, unnest([start, start + length(part)])::INTEGER AS cut FROM parts),

divided AS (
    SELECT word, list_sort(list(DISTINCT cut)) AS cuts
    FROM edges
    WHERE cut BETWEEN 1 AND length(word) - 1
    GROUP BY word
)

SELECT word, morph__cut(word, cuts) AS morphs, cuts FROM divided ORDER BY word;
