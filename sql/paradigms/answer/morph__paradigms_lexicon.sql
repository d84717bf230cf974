-- The corpus words and the paradigms' stems. A cut passes the validity check if it leaves one of these.
-- Row: a word or stem.
--   entry: its spelling
--   count: its occurrences as a word, or 0
CREATE TABLE morph__paradigms_lexicon AS
SELECT entry, sum(count)::BIGINT AS count
FROM (SELECT word AS entry, count FROM vocabulary UNION ALL SELECT stem, 0 FROM paradigms_stems)
GROUP BY entry
ORDER BY entry;
