-- What is left of a known word without the longest suffix, or the longest prefix, of any kept rule.
-- Row: one of the automaton's words.
--   word: the normalised word
--   cores: the two remainders, such as deci and cision for decision
CREATE TEMP TABLE automaton_cores AS
WITH shortest AS (
    SELECT id, kind, arg_min(stem, length(stem)) AS core
    FROM automaton_splits
    WHERE affix = '' OR (kind, affix) IN (SELECT (kind, from_affix) FROM morph__automaton_arcs)
    GROUP BY id, kind
)

SELECT word, list(coalesce(core, word) ORDER BY kind DESC) AS cores
FROM automaton_words
LEFT JOIN shortest USING (id)
GROUP BY word;
