-- The groups of `lexemes_members`, with words in place of ids.
-- Row: a word that was grouped.
--   word_id: its rank by count, from 0
--   word: the word, in its standard spelling
--   head: the member that is likeliest to be the base form
--   lemma: the head in its usual spelling
--   is_base, is_own, certainty: as in `lexemes_members`
--   members: how many words the group has
CREATE TEMP TABLE lexemes_grouped AS
SELECT
    form.word_id, form.word, head.word AS head, usual AS lemma, is_base, is_own, certainty,
    count(*) OVER (PARTITION BY lemma_id) AS members
FROM lexemes_members
JOIN lexemes_forms AS form USING (word_id)
JOIN lexemes_forms AS head ON head.word_id = lemma_id
JOIN spellings_usual ON standard = head.word;
