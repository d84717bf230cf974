-- The words from which the automaton is learnt, and through which its paths may run.
-- Row: one of the most frequent words.
--   id: its id in `tokens`
--   word: the normalised word
--   count: occurrences
--   cluster: its cluster
CREATE TEMP TABLE automaton_words AS
SELECT id, word, count, cluster FROM clusters_word_classes WHERE rank <= $automaton_words;
