-- The stem of each group. It is the base form, or the group's key if the base form never occurs:
-- abutted and abutting have the stem abut. A key that is another word cannot serve, and a frequent word needs none.
-- Row: a group.
--   head: its likeliest base form
--   stem: its stem
--   lemma: its lemma
--   key: its key, unless that is another word
--   word_id: the rank of its most frequent member
CREATE TEMP TABLE lexemes_stems AS
WITH taken AS (
    SELECT word AS key FROM vocabulary UNION SELECT unnest([word, standard]) FROM spellings_standards
),

groups AS (
    SELECT head, lemma, is_base, min(word_id) AS word_id FROM lexemes_grouped GROUP BY ALL
)

SELECT head, CASE WHEN is_base OR lexemes_is_frequent(word_id) THEN usual ELSE coalesce(key, usual) END AS stem, lemma, key, word_id
FROM groups
JOIN spellings_usual ON standard = head
LEFT JOIN (FROM lexemes_keys ANTI JOIN taken USING (key) WHERE $stem_strength > 0) USING (head);
