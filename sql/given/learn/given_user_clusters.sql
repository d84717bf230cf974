-- The word classes given with `--clusters`, as they were read. Empty if none were given.
-- Row: an entry; words may repeat, as in a tagged text.
--   word: the word as written
--   label: its class as written
CREATE TABLE given_user_clusters (word VARCHAR, label VARCHAR);
