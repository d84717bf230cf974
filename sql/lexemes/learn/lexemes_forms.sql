-- What is known of each word that is grouped.
-- Row: a word.
--   word_id: its rank by count, from 0
--   word: the word
--   size: its characters
--   count: occurrences
--   id: the id in `tokens` of its plainest spelling
--   cluster: its cluster
--   root_id: a number for the root of its chain
--   chain_probabilities: the chains' probability of a cut after each character but the last
--   longer_at_end: how many words begin with it, if it is a core in `lexemes_cores`; otherwise 1
--   longer_at_start: likewise, how many end with it
CREATE TEMP TABLE lexemes_forms AS
SELECT
    word_id,
    word,
    size,
    lexemes_words.count,
    lexemes_words.id,
    cluster,
    CASE WHEN chain IS NOT NULL THEN dense_rank() OVER (ORDER BY chain[1]) END::INTEGER AS root_id,
    morph__mirror_list(chain_probabilities, is_prefixing) AS chain_probabilities,
    coalesce(at_end.words, 1) AS longer_at_end,
    coalesce(at_start.words, 1) AS longer_at_start
FROM lexemes_words
CROSS JOIN morph__direction
LEFT JOIN (SELECT id, cluster FROM clusters_word_classes) USING (id)
LEFT JOIN chains_ancestry AS ancestry ON ancestry.form = morph__mirror(word, is_prefixing)
LEFT JOIN morph__parents AS parent ON parent.form = morph__mirror(word, is_prefixing)
LEFT JOIN (FROM lexemes_cores WHERE NOT at_start) AS at_end ON at_end.core = word
LEFT JOIN (FROM lexemes_cores WHERE at_start) AS at_start ON at_start.core = word
ORDER BY word_id;
