-- The stems that words would have with no correction. `source` names a relation of distinct `word`s.
-- A row is a `word` with its `learnt_stem`.
CREATE TEMP MACRO corrections_learnt_stems(source) AS TABLE
WITH looked_up AS MATERIALIZED (
    SELECT word, learnt.stem
    FROM query_table(source)
    LEFT JOIN (FROM morph__known_stems UNION ALL FROM morph__rare_stems) AS learnt USING (word)
),

missing AS MATERIALIZED (
    SELECT word FROM looked_up WHERE stem IS NULL AND morph__is_word(word)
)

SELECT word, coalesce(looked_up.stem, unseen.stem, word) AS learnt_stem
FROM looked_up
LEFT JOIN morph__unseen_stems('missing') AS unseen USING (word);
