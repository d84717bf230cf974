-- The corpus words that are another spelling of a commoner one, and so have its stem.
-- Row: a spelling.
--   word: the spelling, without clitics
--   usual: the commonest spelling of the same word
-- Example: FROM morph__variants LIMIT 10
CREATE TABLE morph__variants AS SELECT word, usual FROM spellings_standards WHERE word <> usual ORDER BY word;
