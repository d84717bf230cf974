-- The user's own corrections, made with `morphdb correct`. They are carried over when the model is relearnt.
-- What follows from them is in the tables `morph_corrected_*` and `morph__overrides`.
-- Row: a corrected word.
--   word: the normalised word
--   morphs: its morphs, or NULL if none were given
--   stem: its stem, or NULL if none was given
CREATE TABLE morph_corrections (word VARCHAR, morphs VARCHAR[], stem VARCHAR);
