-- The analyses given with `--annotations`, which the model keeps as they are.
-- Row: an annotated word.
--   word: the normalised word
--   morphs: its morphs
CREATE TABLE morph_annotated AS SELECT word, morph_cut(word, cuts) AS morphs FROM annotated_cuts ORDER BY word;
