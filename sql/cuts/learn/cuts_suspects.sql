-- The cuts in frequent words that need a related word to support them, such as th|ing and help|ful. A cut needs none
-- if the word's own forms differ from there on, as walk, walked and walking do after walk. One decision serves all the
-- forms of a group that have the same letters before the cut. It is made on the stem, or else on the most frequent of
-- those forms.
-- Row: a cut.
--   stem: the stem of the group of forms
--   before: the letters before the cut
--   word: the form that it is decided by
--   count: its occurrences
--   id: its id in `tokens`
--   position: the characters before the cut
--   previous: the guessed cut before it, or 0
--   next: the guessed cut after it, or the length of the word
CREATE TEMP TABLE cuts_suspects AS
WITH frequent AS (
    FROM cuts_words
    WHERE $frequent_word_check AND count >= $LEAST_FREQUENT_COUNT
        AND rank <= least($MOST_FREQUENT_WORDS, $FREQUENT_SHARE * (SELECT count(*) FROM cuts_words))
),

cuts AS MATERIALIZED (
    SELECT frequent.stem, left(word, position) AS before, word, count, id, position, previous, next
    FROM frequent
    JOIN cuts_known_evidence USING (word)
    WHERE NOT is_respelt
    QUALIFY row_number() OVER (PARTITION BY frequent.stem, before ORDER BY word <> frequent.stem, id) = 1
),

-- Spelling changes are undone, so that companies is compared as companyes. Otherwise it would differ from company after
-- compan, and so support the cut compan|y.
forms AS (
    SELECT form.stem, count, coalesce(form.stem || substr(word, position + 1), word) AS spelling
    FROM cuts_words AS form
    LEFT JOIN (SELECT word, position FROM cuts_known_evidence WHERE is_respelt) USING (word)
    SEMI JOIN cuts USING (stem)
    -- Other spellings of the same form are left out too: cafe beside café is no reason to cut caf|é.
    WHERE written NOT IN (SELECT variant.word FROM morph__variants AS variant)
),

partings AS (
    SELECT stem, before
    FROM (SELECT *, left(spelling, size) AS before FROM (SELECT *, unnest(range(1, length(spelling) + 1)) AS size FROM forms)) AS form
    JOIN cuts USING (stem, before)
    WHERE form.count * $RARER_FORM >= cuts.count AND size >= $SHORTEST_STEM
    GROUP BY stem, before
    -- Two short forms differ somewhere even if they are irregular. So after a short beginning that is not the stem, the
    -- forms must go on in three different ways, and not just in two.
    HAVING count(DISTINCT spelling[size + 1]) >= CASE WHEN length(before) >= $SHORTEST_PARENT OR before = stem THEN 2 ELSE 3 END
)

FROM cuts ANTI JOIN partings USING (stem, before);
