-- The morphemes that each stem was found with. Stems with the same ones make a paradigm, before merging.
-- Row: a stem.
--   stem: the stem
--   morphemes: its morphemes, sorted
CREATE TEMP TABLE paradigms_signatures AS
SELECT stem, list(morpheme ORDER BY morpheme) AS morphemes FROM paradigms_members GROUP BY stem;
