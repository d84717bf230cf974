-- Each way in which an engine can undo `rules` in a word of `forms` and reach one of `stems`. As in the engines,
-- the prefix goes first and then the suffix, and each must leave a letter.
-- A row is a word, the stem reached, the flags of the two rules (NULL for none), and whether that is its stem.
WITH openings AS (
    SELECT word, stem, word AS rest, NULL::INTEGER AS prefix FROM forms
    UNION ALL
    SELECT word, stem, strip || word[size + 1:], flag
    FROM (SELECT *, unnest(range(length(word))) AS size FROM forms)
    JOIN (FROM rules WHERE at_start) ON append = left(word, size)
),

closings AS (
    SELECT word, stem, rest AS reached, prefix, NULL::INTEGER AS suffix FROM openings
    UNION ALL
    SELECT word, stem, rest[:size] || strip, prefix, flag
    FROM (SELECT *, unnest(range(1, length(rest) + 1)) AS size FROM openings)
    JOIN (FROM rules WHERE NOT at_start) ON append = rest[size + 1:]
)

SELECT word, reached AS stem, prefix, suffix, reached = closings.stem AS is_right
FROM closings
WHERE reached IN (SELECT stem FROM stems);
