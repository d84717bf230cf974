-- The lemmas given with `--lemmas`. Empty without it.
-- Row: a word with one of its lemmas, as the user typed them.
--   word: the word
--   lemma: its lemma
--   count: how often the file gives this pair
CREATE TEMP TABLE lexemes_user_lemmas (word VARCHAR, lemma VARCHAR, count BIGINT);
