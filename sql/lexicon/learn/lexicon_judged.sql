-- The lemmas that the ranker gives, in letters. Empty until there is an answer to go by.
-- Row: a word of `lexicon_hosts`.
--   word: the word
--   lemma: its lemma. The words with one lemma form a group
--   is_own: whether the word is likelier to be a lemma itself, but too doubtfully so to split the group
--   certainty: the probability in percent of the likelier of the two
-- Kernel: lexicon.ranker.judge
CREATE TEMP TABLE lexicon_judged (word VARCHAR, lemma VARCHAR, is_own BOOLEAN, certainty TINYINT);
