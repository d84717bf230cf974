-- The analyses given with `--annotations`, which the model keeps as they are.
-- Row: an annotated word.
--   word: the normalised word
--   morphs: its morphs
CREATE TABLE chains_annotated AS SELECT word, morph__cut(word, cuts) AS morphs FROM chains_annotated_cuts ORDER BY word;
