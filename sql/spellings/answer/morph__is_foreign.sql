-- Whether a word has an accented letter or the like that the model's alphabet lacks, as hôtel has in English.
-- Such an accent cannot be what distinguishes two words of the language.
-- Example: SELECT morph__is_foreign('hôtel', letters) FROM morph__alphabet
CREATE MACRO morph__is_foreign(word, letters) AS
-- morphdb/using/lookup/unseen.py repeats this macro in Python.
-- An ASCII letter never counts, however rare. Nor does a word of one letter, such as é, which names that letter.
length(word) > 1 AND trim(word, letters || 'abcdefghijklmnopqrstuvwxyz''') <> '';
