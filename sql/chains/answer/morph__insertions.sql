-- The infixes and the doubled syllables of this language. Most languages have none.
-- Row: an infix or a kind of doubling.
--   affix: its name: the letters of an infix, or for a doubling such words as `first 2 letters`
--   kind: infix or reduplication
--   letters: the letters of an infix, as the chains see them (see `morph__inward`); empty for a doubling
--   size: how many letters it adds
--   at_start: whether it is at the start of the word, as the chains see it
-- Example: FROM morph__insertions
CREATE TABLE morph__insertions AS
-- Each word is also read backwards, so that what follows need only look at its start.
WITH words AS MATERIALIZED (
    SELECT at_start, morph__mirror(form, NOT at_start) AS word
    FROM (SELECT form FROM chains_forms WHERE count > 0 AND $insertions ORDER BY count DESC, form LIMIT $RULE_WORDS),
        (VALUES (true), (false)) AS ends (at_start)
),

opened AS MATERIALIZED (
    SELECT at_start, word, size::INTEGER AS size, left(word, size) AS opening, substr(word, size + 1) AS rest
    FROM words, range(1, $LONGEST_INSERTION + 1) AS sizes (size)
    WHERE length(word) - size >= $SHORTEST_INSERTION_PARENT
),

-- A word is evidence for an infix if it is still a word without it: s-um-ulat counts, since sulat is a word.
-- It does not count if other words have another letter before umulat, since s is then more likely a prefix.
-- Infixes of one letter are not tried, or English would get one from pairs such as bland and band.
infixed AS (
    SELECT
        opened.at_start, opened.word, size, substr(opened.word, 2, size) AS letters,
        parent.word IS NOT NULL AND count(*) OVER (PARTITION BY opened.at_start, size, substr(opened.word, 2)) = 1 AS counts
    FROM opened
    LEFT JOIN words AS parent ON parent.at_start = opened.at_start AND parent.word = morph__without(opened.word, 1, size)
    WHERE size > 1
),

-- Likewise su-sulat is evidence for doubling, since sulat is a word. But a good share of all the words that su is added
-- to must themselves begin with su. Otherwise su is more likely an ordinary prefix.
doubled AS (
    SELECT
        opened.at_start, opened.word, size, '' AS letters,
        parent.word IS NOT NULL
            AND avg(starts_with(parent.word, opening)::INTEGER) OVER (PARTITION BY opened.at_start, opening) >= $LEAST_DOUBLED_SHARE AS counts
    FROM opened
    LEFT JOIN words AS parent ON parent.at_start = opened.at_start AND parent.word = rest
    QUALIFY starts_with(rest, opening)
),

-- An infix or a doubling must make enough words, and explain enough of the words that look as if they had it. It must
-- also go with many first letters: 2 ** entropy is their number, with rare ones counting for less.
found AS (
    SELECT at_start, size, letters, count(*) FILTER (counts) AS made
    FROM (FROM infixed UNION ALL FROM doubled)
    GROUP BY at_start, size, letters
    HAVING made >= greatest($LEAST_INSERTION_WORDS, $LEAST_INSERTION_SHARE * (SELECT count(*) FROM words WHERE at_start))
        AND made >= $LEAST_INSERTION_RELIABILITY * count(*)
        AND 2 ** entropy(word[1]) FILTER (counts) >= $LEAST_INSERTION_LETTERS
)

SELECT
    CASE
        WHEN letters <> '' THEN morph__mirror(letters, at_start = is_prefixing)
        ELSE concat_ws(' ', CASE WHEN at_start = is_prefixing THEN 'last' ELSE 'first' END, CASE WHEN size = 1 THEN 'letter' ELSE size || ' letters' END)
    END AS affix,
    CASE WHEN letters <> '' THEN 'infix' ELSE 'reduplication' END AS kind,
    morph__mirror(letters, NOT at_start) AS letters,
    size,
    at_start
FROM found, morph__direction
QUALIFY row_number() OVER (PARTITION BY affix ORDER BY made DESC, at_start) = 1
ORDER BY kind, affix;
