-- Every way to split a word into an affix, at either end, and the rest, which is called its core. Two words with one
-- core may be related: policies and policy share polic, and have the affixes ies and y. The affix may be empty.
-- Row: one split of one word.
--   word_id: the word
--   count: its occurrences
--   at_start: whether the affix is at the start of the word
--   core: what is left, two characters or more
--   affix: up to 12 characters
--   joint: the affix's character next to the core, as a code point; -1 for an empty affix
--   near: the core's character next to the affix, as a code point
--   far: the core's second character from the affix, as a code point
CREATE TEMP TABLE lexemes_splits AS
WITH cuts AS (
    SELECT word_id, word, count, size, unnest(range(least(size - 2, 12) + 1)) AS taken FROM lexemes_words
)

SELECT
    word_id, count, false AS at_start, left(word, size - taken) AS core, right(word, taken) AS affix,
    unicode(affix) AS joint, unicode(core[-1]) AS near, unicode(core[-2]) AS far
FROM cuts
UNION ALL
SELECT
    word_id, count, true, right(word, size - taken) AS core, left(word, taken) AS affix,
    unicode(affix[-1]), unicode(core), unicode(core[2])
FROM cuts;
