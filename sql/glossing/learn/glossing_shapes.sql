-- The shapes that a piece may have in words that were not glossed.
-- Row: a shape.
--   known: the morpheme and the label of the piece, with a space between
--   letters, morpheme, label, kind: as in `glossing_pieces`
--   weight: how often it is expected for each use of the piece
-- Kernel: glossing.shapes.guess
CREATE TEMP TABLE glossing_shapes (known VARCHAR, letters VARCHAR, morpheme VARCHAR, label VARCHAR, kind VARCHAR, weight DOUBLE);
