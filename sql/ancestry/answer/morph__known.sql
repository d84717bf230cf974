-- The analysis of each training word, which is a corpus word that the chains learnt from.
-- A word's chain passes through its stem, so the forms of one word have one root.
-- Row: a training word.
--   word: the normalised word
--   count: occurrences
--   morphs: its morphs
--   chain: its root, the words in between, and itself
--   confidence: how far to trust the cuts
CREATE TABLE morph__known AS
-- A chain also lists the forms between the stem and the word, such as Turkish evler between ev and evlerde.
-- Such a form has the same stem as the word, and ends at one of its cuts.
WITH between_forms AS (
    SELECT child.word, list_transform(list_sort(list((cut, parent.word))), lambda step: step[2]) AS steps
    FROM (SELECT word, form, stem, unnest(form_cuts) AS cut FROM cuts_known WHERE form <> stem) AS child
    JOIN cuts_known AS parent ON parent.form = left(child.form, cut) AND parent.stem = child.stem
    WHERE cut > length(child.stem)
    GROUP BY child.word
)

SELECT word, count, morph__cut(word, cuts) AS morphs, morph__chain_to(list_concat(chain, steps), word) AS chain, confidence
-- The key is computed first, since DuckDB 1.4 would otherwise compare every word with every chain.
FROM (SELECT *, morph__outward(stem, is_prefixing, syllables) AS written_stem FROM cuts_known, morph__direction)
JOIN ancestry_chains ON ancestry_chains.form = written_stem
LEFT JOIN between_forms USING (word)
ORDER BY word;
