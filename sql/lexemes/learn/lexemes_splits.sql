-- Every way to split a word into an affix, at either end, and the rest, which is called its core. Two words with one
-- core may be related: policies and policy share polic, and have the affixes ies and y. The affix may be empty.
-- A core is compared without its marks, since these may move or change as a word inflects: Haus and Häuser share haus.
-- Row: one split of one word.
--   word_id: the word
--   count: its occurrences
--   at_start: whether the affix is at the start of the word
--   spelling: what is left, two letters or more
--   core: the same without its marks
--   affix: up to 12 letters
--   joint: the affix's letter next to the core, as a code point; -1 for an empty affix
--   near: the core's letter next to the affix, as a code point
--   far: the core's second letter from the affix, as a code point
CREATE TEMP TABLE lexemes_splits AS
WITH cuts AS (
    SELECT word_id, letters, count, size, has_marks, unnest(range(least(size - 2, 12) + 1)) AS taken
    FROM (SELECT *, morph__bare(letters) <> letters AS has_marks FROM lexemes_words)
),

sides AS (
    SELECT word_id, count, has_marks, false AS at_start, left(letters, size - taken) AS spelling, right(letters, taken) AS affix FROM cuts
    UNION ALL
    SELECT word_id, count, has_marks, true, right(letters, size - taken), left(letters, taken) FROM cuts
)

SELECT
    word_id, count, at_start, spelling, CASE WHEN has_marks THEN morph__bare(spelling) ELSE spelling END AS core, affix,
    unicode(CASE WHEN at_start THEN affix[-1] ELSE affix END) AS joint,
    unicode(CASE WHEN at_start THEN core ELSE core[-1] END) AS near,
    unicode(CASE WHEN at_start THEN core[2] ELSE core[-2] END) AS far
FROM sides;
