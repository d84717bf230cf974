-- The spelling to show for each word that may be grouped, since its standard one may never occur.
-- Row: a word.
--   standard: the spelling under which it is grouped
--   usual: its commonest spelling
CREATE TEMP VIEW spellings_usual AS SELECT standard, usual FROM spellings_standards WHERE word = usual;
