-- The letters of the corpus's syllable signs, as Unicode's names give them: ETHIOPIC SYLLABLE TU is a t and a u.
-- An affix may begin inside such a sign, so forms are compared and cut letter by letter.
-- Row: the one answer.
--   syllables: each sign with its letters, and those letters with the sign, as `morph__letters` and `morph__signs`
--     read them. Hangul needs no entry. NULL if the corpus is in no syllabic script
-- Kernel: syllables.decompose
CREATE TABLE morph__syllables (syllables VARCHAR);
