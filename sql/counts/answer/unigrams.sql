-- The count of every token.
-- Row: a distinct token.
--   word: the normalised token
--   count: occurrences
--   kind: word, number, punctuation, edge (`<s>`, between sentences) or overlong
-- Example: FROM unigrams WHERE kind = 'word' ORDER BY count DESC LIMIT 10
-- Public.
CREATE VIEW unigrams AS SELECT word, count, kind FROM tokens;
