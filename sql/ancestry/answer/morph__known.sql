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
    FROM (SELECT word, form, stem, unnest(form_cuts) AS cut FROM cuts_known WHERE word <> stem) AS child
    JOIN cuts_known AS parent ON parent.form = left(child.form, cut) AND parent.stem = child.stem
    WHERE length(parent.word) >= length(child.stem) AND parent.word <> child.stem
    GROUP BY child.word
)

SELECT word, count, morph__cut(word, cuts) AS morphs, morph__chain_to(list_concat(chain, steps), word) AS chain, confidence
FROM cuts_known
JOIN ancestry_chains USING (stem)
LEFT JOIN between_forms USING (word)
ORDER BY word;
