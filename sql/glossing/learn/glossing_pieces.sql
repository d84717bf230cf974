-- Each glossed word, cut where its morphemes fit best. A morpheme with no letters goes with the piece beside it.
-- Row: a piece of an analysis.
--   place: its number in the word
--   letters: its letters in the word
--   morpheme, label: what it stands for. A clitic or a doubling has its mark at the side of the stem
--   kind: the label, with `stem` in place of a lexical meaning
-- Kernel: glossing.pieces.align
CREATE TEMP TABLE glossing_pieces (analysis INTEGER, place INTEGER, letters VARCHAR, morpheme VARCHAR, label VARCHAR, kind VARCHAR);
