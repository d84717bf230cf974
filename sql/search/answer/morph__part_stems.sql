-- The words that count as parts of a compound, with their stems.
-- Row: a corpus word.
--   word: the normalised word
--   stem: its stem
CREATE VIEW morph__part_stems AS
SELECT word, stem
FROM morph__known
JOIN morph__stems USING (word)
LEFT JOIN morph__common_affixes AS of_word ON of_word.affix = word
LEFT JOIN morph__common_affixes AS of_stem ON of_stem.affix = stem
-- Nearly any two letters occur as a word in a corpus, so a part needs three. Affixes such as ness and ings occur alone
-- too, so a part must be more frequent as a word than as an affix.
WHERE length(word) > 2 AND count > greatest(of_word.uses, of_stem.uses, 0);
