-- The stem of a word's best decomposition.
-- Example: SELECT morph_stembags_stem('walking')
CREATE MACRO morph_stembags_stem(w) AS morph_stembags_segment(w)[1];
