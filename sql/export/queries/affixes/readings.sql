-- Each way in which an engine can undo `rules` in a word of `forms` and reach one of `bases`. As in the engines,
-- the prefix goes first and then the suffix, and each must leave a letter.
-- A row is a numbered `reading`: the base reached, the `flags` of its rules, and whether the base has the word's stem.
WITH openings AS (
    -- Each word as it is, and with each prefix rule undone that fits it.
    SELECT stem, word AS rest, NULL::INTEGER AS prefix FROM forms
    UNION ALL
    SELECT stem, strip || word[size + 1:], flag
    FROM (SELECT *, unnest(range(length(word))) AS size FROM forms)
    JOIN (FROM rules WHERE at_start) ON append = left(word, size)
),

closings AS (
    -- Each of those as it is, and with each suffix rule undone that fits it.
    SELECT stem, rest AS base, prefix, NULL::INTEGER AS suffix FROM openings
    UNION ALL
    SELECT stem, left(rest, size) || strip, prefix, flag
    FROM (SELECT *, unnest(range(1, length(rest) + 1)) AS size FROM openings)
    JOIN (FROM rules WHERE NOT at_start) ON append = rest[size + 1:]
)

SELECT
    row_number() OVER () AS reading,
    base,
    list_filter([prefix, suffix], lambda flag: flag IS NOT NULL) AS flags,
    closings.stem = bases.stem AS is_right
FROM closings
JOIN bases USING (base);
