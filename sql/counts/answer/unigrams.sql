-- The count of every token. The rare ones with digits are counted together, as `<number>`.
-- Row: a distinct token.
--   word: the normalised token
--   count: occurrences
--   kind: word, number, punctuation, edge (`<s>`, between sentences) or overlong
-- Example: FROM unigrams WHERE kind = 'word' ORDER BY count DESC LIMIT 10
-- Public.
CREATE VIEW unigrams AS
SELECT word, sum(count)::BIGINT AS count, kind FROM tokens GROUP BY word, kind ORDER BY min(id);
