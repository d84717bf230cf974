-- The tokens whose contexts count for each word that is grouped: école, l'école and ecole.
-- Row: a token.
--   id: its id in `tokens`
--   word_id: its host
CREATE TEMP TABLE lexeme_spellings AS
SELECT hosts.id, word_id
FROM lexeme_hosts AS hosts
JOIN spelling_standards AS spellings ON spellings.word = host
JOIN lexeme_words AS words ON words.word = standard
ORDER BY hosts.id;
