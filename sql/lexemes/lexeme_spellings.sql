-- The tokens whose contexts count for each word that is grouped: option, l'option and d'option.
-- Row: a token.
--   id: its id in `tokens`
--   word_id: its host
CREATE TEMP TABLE lexeme_spellings AS
SELECT hosts.id, word_id FROM lexeme_hosts AS hosts JOIN lexeme_words AS words ON words.word = host ORDER BY hosts.id;
