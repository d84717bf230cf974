-- The rows of `morph_answers` that came from `--annotations`. They are supplied apart, so that other answers do not
-- make the chains be learnt again.
-- Row: an annotated word, as the user typed it.
--   word: the word
--   morphs: its morphs
CREATE TEMP TABLE chains_user_annotations (word VARCHAR, morphs VARCHAR[]);
