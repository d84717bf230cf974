-- The pairs of words that differ by a change from `lexemes_changes`, alone or together with one of
-- `lexemes_main_swaps`. To find them, the change is undone in one word and the swap is made in the other, and the
-- results are joined. Taking ge- off gesagt gives sagt, and so does swapping -en for -t in sagen.
-- Row: a pair, under one rule.
--   marked: the word that has the change
--   plain: the other word
--   change_id: the change, or 0 if it is only a matter of spelling
--   swap_id: the swap, or 0 for none; negative if it is reversed, so that the plain word has the swap's marked affix
--   core_size: the characters that the two share
--   position: the characters before the change
CREATE TEMP TABLE lexemes_changed_pairs AS
-- Only frequent words take part. With two changes allowed, rarer words would find too many partners by chance.
WITH words AS MATERIALIZED (
    SELECT word_id, letters AS word, size FROM lexemes_words WHERE word_id < 60000
),

spans AS NOT MATERIALIZED (
    SELECT word_id, word, size, start, taken, substr(word, start + 1, taken) AS letters
    FROM (SELECT *, unnest(range(size)) AS start FROM words), range(1, 4) AS sizes (taken)
    WHERE start + taken < size
),

undone AS (
    SELECT word_id, change_id, place, start, taken, length(plain_letters) AS put, left(word, start) || plain_letters || substr(word, start + taken + 1) AS form
    FROM spans JOIN lexemes_changes ON place = 'inside' AND marked_letters = letters
    WHERE start > 0
    UNION ALL
    -- The consonants between the changing vowels take the places of the dots.
    SELECT
        word_id, change_id, place, start, taken, length(plain_letters),
        left(letters, start) || format(replace(plain_letters, '·', '{}'), kept[1], kept[2]) || substr(letters, start + taken + 1)
    FROM (
        SELECT
            *, strpos(pattern[2:-2], marked_letters) AS start, length(marked_letters) AS taken,
            translate(substr(letters, start + 1, taken), vowels, '') AS kept
        FROM lexemes_skeletons
        JOIN (FROM lexemes_changes WHERE contains(marked_letters, '·')) ON contains(pattern[2:-2], marked_letters)
        CROSS JOIN lexemes_vowels
    )
    UNION ALL
    SELECT word_id, change_id, place, start, taken, 0, left(word, start) || substr(word, start + taken + 1)
    FROM spans JOIN lexemes_changes ON place = 'doubled'
    WHERE letters = substr(word, start + taken + 1, taken)
    UNION ALL
    SELECT word_id, change_id, place, 0, length(affix), length(plain_letters), CASE WHEN at_start THEN plain_letters || spelling ELSE spelling || plain_letters END
    FROM lexemes_splits JOIN lexemes_changes ON place = CASE WHEN at_start THEN 'start' ELSE 'end' END AND marked_letters = affix
    SEMI JOIN words USING (word_id)
    WHERE length(spelling) >= 3
),

swaps AS (
    SELECT swap_id, at_start, plain_letters AS affix, marked_letters AS other FROM lexemes_main_swaps
    UNION ALL
    SELECT -swap_id, at_start, marked_letters, plain_letters FROM lexemes_main_swaps
),

swapped AS (
    SELECT word_id, swap_id, at_start, length(spelling) AS core_size, CASE WHEN at_start THEN other || spelling ELSE spelling || other END AS form
    FROM lexemes_splits
    JOIN swaps USING (at_start, affix)
    SEMI JOIN words USING (word_id)
    WHERE length(spelling) >= 3
    UNION ALL
    SELECT word_id, 0, NULL, size, word FROM words WHERE size >= 3
)

SELECT
    undone.word_id AS marked,
    swapped.word_id AS plain,
    -- A letter that doubles next to an affix is only spelling: stopped and stop are related as walked and walk are.
    CASE
        WHEN place = 'doubled' AND taken = 1 AND swap_id > 0 AND core_size = CASE WHEN at_start THEN length(form) - start ELSE start + 1 END THEN 0
        ELSE undone.change_id
    END AS change_id,
    swap_id,
    max(core_size - CASE WHEN place IN ('start', 'end') THEN put ELSE 0 END)::INTEGER AS core_size,
    min(start)::INTEGER AS position
FROM swapped
JOIN undone USING (form)
WHERE undone.word_id <> swapped.word_id AND CASE
    WHEN place IN ('start', 'end') THEN at_start = (place = 'end')
    -- A change inside the word must lie in the core, and not overlap the swapped affix.
    WHEN at_start THEN length(form) - start < core_size + (place = 'doubled')::INTEGER
    ELSE start + put < core_size
END
GROUP BY ALL;
