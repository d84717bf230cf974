-- Forms that no rule explains, found by pairing the leftover words of strongly linked clusters.
-- Row: two words that are each other's best match.
--   word: the irregular form, such as sold
--   base: its base, such as sell
--   score: from 0 to 1: the cosine of their sentence vectors, times the square root of their likeness in spelling
-- Example: FROM automaton_irregular_forms ORDER BY score DESC
CREATE TABLE automaton_irregular_forms AS
WITH scored AS (
    SELECT word, base, to_affix, round(meaning * sqrt(spelling), 3) AS score FROM automaton_orphan_pairs
),

mutual AS MATERIALIZED (
    SELECT *, automaton_spelling_change(base, word) AS change
    FROM scored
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
-- words, such as made, and with twice the usual score.
QUALIFY count(*) OVER (PARTITION BY change, to_affix) > 1
    OR (score >= 2 * $automaton_min_irregular_score AND word IN (SELECT word FROM vocabulary WHERE rank <= 300))
ORDER BY word;
