-- The lemmas given with `--lemmas`, which the model keeps as they are.
-- Row: a word.
--   word: the normalised word
--   lemma: its normalised lemma
CREATE TABLE morph__given_lemmas AS FROM lexemes_given ORDER BY word;
