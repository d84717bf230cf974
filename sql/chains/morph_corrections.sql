-- The user's own corrections, made with `morphdb correct`. They are carried over when the model is relearnt.
-- Row: a corrected word.
--   word: the normalised word
--   morphs: its morphs, or NULL to keep the learnt ones
--   stem: its stem, or NULL to keep the learnt one
CREATE TABLE morph_corrections (word VARCHAR, morphs VARCHAR[], stem VARCHAR);
