-- The cuts that train the first trie: those of the compounds, and those of the last round of successor variety.
-- Row: a word with at least one cut.
--   word: the word
--   morphs: its morphs so far
CREATE TABLE morph__lsv_seeds AS
WITH known AS (
    SELECT word, unnest(cuts) AS cut FROM lsv_compounds
    UNION ALL
    SELECT word, cut FROM lsv_boundaries WHERE iteration = $lsv_iterations
)

SELECT word, morph__cut(word, cuts) AS morphs
FROM (SELECT word, list(cut) AS cuts FROM known GROUP BY word)
ORDER BY word;
