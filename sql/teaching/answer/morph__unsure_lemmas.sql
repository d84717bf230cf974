-- The words that are likelier to be a lemma themselves than to have that of their group.
-- Row: a word.
--   word: the normalised word
--   lemma: the word, without its clitics and in its usual spelling
CREATE TABLE morph__unsure_lemmas (word VARCHAR, lemma VARCHAR);
