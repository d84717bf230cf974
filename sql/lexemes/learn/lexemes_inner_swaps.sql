-- The swaps inside a word that relate the most pairs: German a for i, or Tagalog um for nothing.
-- Row: a swap.
--   marked_letters: one or two letters
--   plain_letters: one letter or none
CREATE TEMP TABLE lexemes_inner_swaps AS
WITH gaps AS MATERIALIZED (
    SELECT left(word, start) AS before, substr(word, start + 1, taken) AS letters, substr(word, start + taken + 1) AS after
    -- A swap that matters shows among the frequent words.
    FROM (SELECT letters AS word, size, unnest(range(1, size)) AS start FROM lexemes_words WHERE word_id < 40000), range(3) AS sizes (taken)
    WHERE start + taken < size AND size - taken >= 4
),

pairs AS (
    SELECT
        marked.letters AS marked_letters,
        plain.letters AS plain_letters,
        length(before) = 1 AS after_first_letter,
        -- Short words differ in one letter by chance.
        least(length(before || after) - 3, 4) ** 2 AS core_weight,
        count(*) OVER (PARTITION BY marked_letters, plain_letters, before) AS same_before,
        count(*) OVER (PARTITION BY marked_letters, plain_letters, after) AS same_after
    FROM gaps AS marked
    JOIN (FROM gaps WHERE length(letters) < 2) AS plain USING (before, after)
    WHERE (length(marked.letters), marked.letters) > (length(plain.letters), plain.letters)
        AND plain.letters NOT IN (marked.letters[1], marked.letters[-1])
        AND morph__bare(marked.letters) <> morph__bare(plain.letters)
),

-- A swap that always has the same letters on one side is really part of an affix, so pairs that share a side also share
-- one weight. The left side is not tested if the swap mostly follows the first letter, as the infix of s-um-ulat does.
weighed AS (
    SELECT
        marked_letters, plain_letters,
        round(least(sum(core_weight / same_after), CASE WHEN avg(after_first_letter::INTEGER) <= 0.6 THEN sum(core_weight / same_before) END), 3) AS weight
    FROM pairs
    GROUP BY marked_letters, plain_letters
    HAVING count(*) >= 3
)

SELECT marked_letters, plain_letters FROM weighed ORDER BY weight DESC, marked_letters, plain_letters LIMIT 20;
