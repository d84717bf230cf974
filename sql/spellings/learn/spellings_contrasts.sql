-- The spellings that the corpus shows to be two words, whatever their letters: sur and sûr.
-- Row: two such spellings, in each order.
--   word: one spelling
--   other: the other
CREATE TEMP TABLE spellings_contrasts AS
WITH sure AS (
    -- translate drops the letters that are left over at the end of its first list.
    SELECT
        coalesce(string_agg(letter, '' ORDER BY read_as DESC, letter), '') AS letters,
        coalesce(string_agg(read_as, '' ORDER BY read_as DESC, letter), '') AS read_as
    FROM spellings_swaps
    WHERE share >= 0.8 AND length(read_as) <= 1
)

-- Two words seldom mix over 0.7. Where a letter is nearly always interchangeable, a lack of mixing
-- mostly shows two authors, and so it must be twice as strong.
SELECT word, other
FROM spellings_mixing, sure
WHERE mixing < CASE WHEN translate(word, letters, read_as) = translate(other, letters, read_as) THEN 0.35 ELSE 0.7 END
UNION
-- A word list shows no neighbours. But if a letter is seldom left out, a commoner word without it is another.
SELECT unnest([word, other]), unnest([other, word])
FROM spellings_pairs
JOIN spellings_swaps ON other = replace(word, letter, read_as)
WHERE ratio < 0.5 AND other_count > count AND NOT EXISTS (FROM counts_token_pairs);
