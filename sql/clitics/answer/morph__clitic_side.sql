-- The side of a word on which this language has its clitics: prefix for French l', and suffix for English 's.
-- Row: the one answer.
--   clitic_side: prefix, suffix or both; NULL if it has none
--   clitics: those that were learnt, each with its apostrophe
CREATE TABLE morph__clitic_side AS
SELECT CASE WHEN count(DISTINCT kind) = 2 THEN 'both' ELSE min(kind) END AS clitic_side, list(clitic ORDER BY clitic) AS clitics
FROM clitics_found;
