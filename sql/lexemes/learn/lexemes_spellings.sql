-- The tokens whose contexts count for each word that is grouped: école, l'école and ecole.
-- Row: a token.
--   id: its id in `tokens`
--   word_id: its host
CREATE TEMP TABLE lexemes_spellings AS
SELECT hosts.id, word_id
FROM clitics_hosts AS hosts
JOIN spellings_standards AS spellings ON spellings.word = host
JOIN lexemes_words AS words ON words.word = standard
ORDER BY hosts.id;
