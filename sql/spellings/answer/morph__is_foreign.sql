-- Whether a word has an accent or the like that the alphabet lacks, so that its accents tell it from no other word.
-- Example: SELECT morph__is_foreign('hôtel', letters) FROM morph__alphabet
CREATE MACRO morph__is_foreign(word, letters) AS
-- A rare letter of ASCII is no accent, and a single letter names itself.
length(word) > 1 AND trim(word, letters || 'abcdefghijklmnopqrstuvwxyz''') <> '';
