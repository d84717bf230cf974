-- The count of every pair of neighbouring tokens. `<s>` stands between sentences, and `<number>` for any rare token with digits.
-- Row: a distinct pair.
--   left_word: the first token
--   right_word: the token after it
--   count: occurrences
-- Example: FROM bigrams WHERE left_word = 'the' ORDER BY count DESC LIMIT 10
-- Public.
CREATE VIEW bigrams AS
SELECT earlier.word AS left_word, later.word AS right_word, sum(counts_token_pairs.count)::BIGINT AS count
FROM counts_token_pairs
JOIN tokens AS earlier ON earlier.id = left_id
JOIN tokens AS later ON later.id = right_id
GROUP BY left_word, right_word
ORDER BY min(left_id), min(right_id);
