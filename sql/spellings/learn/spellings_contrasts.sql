-- The spellings that the corpus shows to be two words, whatever their letters: sur and sûr.
-- Row: two such spellings, in each order.
--   word: one spelling
--   other: the other
CREATE TEMP TABLE spellings_contrasts AS
WITH sure AS (
    -- The letters that are read as '' go last, because translate() deletes those that have no counterpart in its second
    -- list.
    SELECT
        coalesce(string_agg(letter, '' ORDER BY read_as DESC, letter), '') AS letters,
        coalesce(string_agg(read_as, '' ORDER BY read_as DESC, letter), '') AS read_as
    FROM spellings_swaps
    WHERE share >= 0.8 AND length(read_as) <= 1
)

-- Two different words seldom have a `mixing` above 0.7. If the spellings differ only in letters that are nearly always
-- interchangeable, low mixing mostly means that two authors wrote them, so there the limit is halved.
SELECT word, other
FROM spellings_mixing, sure
WHERE mixing < CASE WHEN translate(word, letters, read_as) = translate(other, letters, read_as) THEN 0.35 ELSE 0.7 END
UNION
-- A word list has no neighbours to compare. There, if a letter is seldom replaced, and yet the spelling without it is
-- the commoner one, the two are taken to be different words.
SELECT unnest([word, other]), unnest([other, word])
FROM spellings_pairs
JOIN spellings_swaps ON other = replace(word, letter, read_as)
WHERE ratio < 0.5 AND other_count > count AND NOT EXISTS (FROM counts_token_pairs);
