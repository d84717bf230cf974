-- The known words under their bare form (see `morph__bare`), so that école is found when it is typed as ecole.
-- Row: a known word that is not its own bare form.
--   bare: its bare form
--   word: the word
--   stem: its stem
--   precedence: 1 for the commonest word with this bare form
CREATE TABLE morph__accented_stems AS FROM lexemes_accented('spellings_words');
