-- Forms that no rule explains, found by pairing the leftover words of strongly linked clusters.
-- Row: two words that are each other's best match.
--   word: the irregular form, such as sold
--   base: its base, such as sell
--   score: as in `automaton_orphan_pairs`
-- Example: FROM automaton_irregular_forms ORDER BY score DESC
CREATE TABLE automaton_irregular_forms AS
WITH mutual AS MATERIALIZED (
    SELECT *, automaton_spelling_change(base, word) AS change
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
-- Irregular forms come in small families with the same change, as sold and told do, while a chance likeness such as gdp
-- and gnp is the only one of its kind. So a change that only one pair shows is accepted only in one of the commonest
-- words, such as made, and with a score that is higher by half.
QUALIFY count(*) OVER (PARTITION BY change, to_affix) > 1
    OR (score >= 1.5 * $automaton_min_irregular_score AND word IN (SELECT word FROM vocabulary WHERE rank <= 300))
ORDER BY word;
