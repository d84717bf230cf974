-- The morphemes of each analysis, its infixes too.
-- Row: a morpheme in an analysis.
--   letters: its letters in the word, which may be none
--   is_lexical: whether it is a stem
-- Kernel: glossing.pieces.align
CREATE TEMP TABLE glossing_morphs (analysis INTEGER, place INTEGER, letters VARCHAR, morpheme VARCHAR, gloss VARCHAR, is_lexical BOOLEAN);
