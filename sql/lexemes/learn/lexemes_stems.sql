-- The stem of each group. It is the base form if that occurs, and otherwise the group's key from `lexemes_keys`:
-- abutted and abutting have the stem abut. The head is the stem after all if the key is another word, or if the group
-- has a frequent word.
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
