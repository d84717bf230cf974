-- The spelling to show for each word that may be grouped, since its standard one may never occur.
-- Row: a word.
--   standard: the spelling under which it is grouped
--   usual: its commonest spelling, or the one that was given a lemma
CREATE TEMP VIEW spelling_usual AS SELECT standard, usual FROM spelling_standards WHERE word = usual;
