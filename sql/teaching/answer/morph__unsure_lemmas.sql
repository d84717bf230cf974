-- The words that are likelier to be a lemma themselves than to have that of their group, and those that are that
-- lemma in other letters.
-- Row: a word.
--   word: the normalised word
--   lemma: the word without its clitics
CREATE TABLE morph__unsure_lemmas (word VARCHAR, lemma VARCHAR);
