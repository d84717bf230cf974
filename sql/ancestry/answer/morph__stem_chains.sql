-- The chains of the stems that are not training words, such as the abut of abutted and abutting.
-- Row: such a stem.
--   word: its letters
--   chain: its root, the words in between, and itself
CREATE TABLE morph__stem_chains AS SELECT stem AS word, chain FROM ancestry_chains ANTI JOIN cuts_known ON cuts_known.word = ancestry_chains.stem ORDER BY word;
