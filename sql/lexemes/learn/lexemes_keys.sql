-- The key of each group: the string that most of its members would be rewritten to if they were unseen words. The
-- rewrites are learnt from these keys and not from the lemmas. Where a base form never occurs, the lemma is another
-- kind of form, such as abutted, and would teach rewrites that disagree with those of other groups.
-- Row: a group.
--   head: its likeliest base form
--   key: the string
CREATE TEMP TABLE lexemes_keys AS
SELECT head, first(key ORDER BY words DESC, key <> head, key) AS key FROM lexemes_votes GROUP BY head;
