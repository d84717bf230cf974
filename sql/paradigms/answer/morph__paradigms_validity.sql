-- How often cutting a dictionary morpheme off a corpus word passes the validity check, by the letter before it.
-- After k, a final s nearly always does (book|s); after s it seldom does (glas|s).
-- Row: a letter and a morpheme that end some word.
--   letter: the last character of what is left
--   morpheme: the morpheme
--   share: the share of those cuts that pass. One is added to the divisor, so that a single word proves little
CREATE TABLE morph__paradigms_validity AS
SELECT stem[-1] AS letter, morpheme, count(entry) / (count(*) + 1) AS share
FROM paradigms_splits
JOIN morph__paradigms_dictionary USING (morpheme)
LEFT JOIN morph__paradigms_lexicon ON entry = stem
GROUP BY ALL
ORDER BY ALL;
