-- The last letters that belong to the stem, though they drop before some suffixes, as the e of create does in creating.
-- Words with such a letter go on to take the same suffixes as other words (creates, safely), and words that end in a
-- real suffix do not. EM alone would take dozens of rounds to tell the two apart, since the cuts creat-e and creat-ing
-- are each evidence for the other.
-- Row: a letter.
--   letter: the letter
CREATE TEMP TABLE chains_stem_letters AS
WITH words AS MATERIALIZED (
    -- A word is in question if it could be a bound stem with a suffix of one letter, as create could be creat-e.
    SELECT word.form_id, word.form[-1] AS letter, stem.count = 0 AND stem.branches >= 2 AS is_in_question
    FROM (FROM chains_forms WHERE count > 0 ORDER BY count DESC, form LIMIT $RULE_WORDS) AS word
    JOIN chains_forms AS stem ON stem.form_id = word.shorter
    WHERE length(stem.form) >= $SHORTEST_PARENT
),

taken AS MATERIALIZED (
    SELECT letter, after AS suffix, count(*) AS uses, count(*) FILTER (is_in_question) AS uses_in_question
    FROM chains_splits
    JOIN words ON form_id = left_id
    WHERE count > 0
    GROUP BY ALL
),

usual AS (
    SELECT suffix, sum(uses) AS all_uses FROM taken GROUP BY suffix ORDER BY all_uses DESC, suffix LIMIT $USUAL_SUFFIXES
),

letters AS (
    SELECT letter, count(*) FILTER (is_in_question) AS in_question, sum(count(*)) OVER () - count(*) AS other_words FROM words GROUP BY letter
),

-- How often each common suffix is added to the words in question (`own`), and to words with another last letter
-- (`elsewhere`).
rates AS (
    SELECT letter, coalesce(uses_in_question, 0) / in_question AS own, (all_uses - coalesce(uses, 0)) / other_words AS elsewhere
    FROM letters
    CROSS JOIN usual
    LEFT JOIN taken USING (letter, suffix)
    -- A suffix that begins with the letter shows nothing: created is create-d as well as creat-ed.
    WHERE in_question >= $LEAST_CHANGE_WORDS AND other_words > 0 AND suffix[1] <> letter
)

SELECT letter
FROM rates
SEMI JOIN chains_changes ON was = letter AND becomes = ''
GROUP BY letter
HAVING round(sum(least(own, elsewhere)) / sum(elsewhere), 3) >= $LEAST_STEM_LETTER_SHARE;
