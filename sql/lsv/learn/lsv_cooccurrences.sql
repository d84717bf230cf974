-- The significant co-occurrences that describe each frequent word.
-- Row: a word, and a token that occurs with it more often than by chance.
--   word: the word
--   place: where the token stands: in the same `sentence`, or next to it on the `left` or `right`
--   other: the token
--   count: how often the token stands there
--   significance: the log-likelihood ratio
-- Example: FROM lsv_cooccurrences WHERE word = 'clearly' ORDER BY significance DESC
CREATE TABLE lsv_cooccurrences AS
WITH frequent_text AS MATERIALIZED (
    FROM counts_sentence_tokens SEMI JOIN (FROM vocabulary WHERE rank <= $lsv_words) USING (id)
),

neighbour_counts AS (FROM counts_token_pairs)

SELECT one.word, place, other.word AS other, pairs.count, significance
FROM lsv_strongest_pairs('frequent_text', 'neighbour_counts') AS pairs
JOIN vocabulary AS one ON one.id = pairs.id
JOIN tokens AS other ON other.id = other_id
ORDER BY one.id, place, significance DESC, other.id;
