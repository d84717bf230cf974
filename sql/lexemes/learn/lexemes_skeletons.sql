-- The frequent words as their consonants and the vowels around those: Maltese kiteb is ktb in ·i·e·.
-- Row: a word with three consonants or more.
--   word_id: the word
--   letters: its letters
--   skeleton: its consonants
--   pattern: its letters, with a dot for each consonant
CREATE TEMP TABLE lexemes_skeletons AS
SELECT word_id, letters, translate(letters, vowels, '') AS skeleton, translate(letters, skeleton, repeat('·', length(skeleton))) AS pattern
FROM lexemes_words, lexemes_vowels
WHERE word_id < 40000 AND length(skeleton) >= 3;
