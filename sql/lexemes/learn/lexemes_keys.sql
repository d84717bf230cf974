-- The string that most members of a group would be rewritten to if they were unseen. Lemmas differ in kind
-- from group to group, since some are missing; these keys are alike, and so teach rewrites that agree.
-- Row: a group.
--   head: its likeliest base form
--   key: the string
CREATE TEMP TABLE lexemes_keys AS
SELECT head, first(key ORDER BY words DESC, key <> head, key) AS key FROM lexemes_votes GROUP BY head;
