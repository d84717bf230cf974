-- The analyses given with `--annotations`. Empty without it.
-- Row: an annotated word, as the user typed it.
--   word: the word
--   morphs: its morphs
CREATE TEMP TABLE chains_user_annotations (word VARCHAR, morphs VARCHAR[]);
