-- The rows of `morph_answers` that were made with `morphdb correct`.
-- Row: a corrected word.
--   word: the normalised word
--   morphs: its morphs, or NULL if none were given
--   stem: its stem, or NULL if none was given
CREATE VIEW morph_corrections AS SELECT word, morphs, stem FROM morph_answers WHERE source = 'correct';
