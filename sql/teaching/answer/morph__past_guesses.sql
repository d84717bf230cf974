-- The lemmas that words had before an answer changed them. They tell an older question sheet from one whose guesses were
-- typed over.
-- Row: a word with an earlier lemma.
--   word: the normalised word
--   lemma: that lemma
CREATE TABLE morph__past_guesses (word VARCHAR, lemma VARCHAR);
