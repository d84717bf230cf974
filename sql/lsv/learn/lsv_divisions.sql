-- Every way to read a word as two frequent words, with up to two letters between them.
-- Row: a division.
--   word: the word
--   left_part: the first word
--   link: the letters between, or ''
--   right_part: the second word
--   count: the occurrences of both parts, summed
CREATE TEMP TABLE lsv_divisions AS
WITH parts AS (
    SELECT word AS part, count
    FROM vocabulary
    WHERE count >= $lsv_compound_count AND length(word) >= $lsv_compound_length
),

positions AS (
    SELECT word, unnest(range($lsv_compound_length, length(word) - $lsv_compound_length + 1)) AS cut
    FROM vocabulary
    WHERE rank <= $lsv_training_words
),

headed AS (
    SELECT word, cut, part AS right_part, count, unnest([0, 1, 2]) AS link_size
    FROM positions
    JOIN parts ON part = word[cut + 1:]
)

SELECT word, part AS left_part, word[cut - link_size + 1:cut] AS link, right_part, parts.count + headed.count AS count
FROM headed
JOIN parts ON part = left(word, greatest(cut - link_size, 0))
WHERE morph__may_cut(link || right_part);
