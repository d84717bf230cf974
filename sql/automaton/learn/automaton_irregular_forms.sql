-- Forms that no rule explains, found by pairing the leftover words of strongly linked clusters.
-- Row: two words that are each other's best match.
--   word: the irregular form, such as sold
--   base: its base, such as sell
--   score: as in `automaton_orphan_pairs`
-- Example: FROM automaton_irregular_forms ORDER BY score DESC
CREATE TABLE automaton_irregular_forms AS
WITH mutual AS MATERIALIZED (
    FROM automaton_orphan_pairs
    WHERE score >= $automaton_min_irregular_score
    QUALIFY row_number() OVER (PARTITION BY word ORDER BY score DESC, base) = 1
        AND row_number() OVER (PARTITION BY base, to_affix ORDER BY score DESC, word) = 1
)

SELECT word, base, score
FROM mutual
WHERE base NOT IN (SELECT word FROM mutual)
    AND (word, base) NOT IN (SELECT (word, parent) FROM automaton_regular_steps)
    AND (word, base) NOT IN (SELECT (parent, word) FROM automaton_regular_steps)
ORDER BY word;
