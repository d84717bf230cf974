-- Each frequent word's most similar words: the context in which its successor variety is counted.
-- Row: a word and one like it.
--   word: the word
--   similar_word: a word that is used like it
--   shared: the significant co-occurrences they share
-- Example: FROM lsv_similar_words WHERE word = 'clearly' ORDER BY shared DESC
CREATE TABLE lsv_similar_words AS
WITH word_features AS MATERIALIZED (
    SELECT id, place, other, significance FROM lsv_cooccurrences JOIN vocabulary USING (word)
)

SELECT one.word, other.word AS similar_word, shared
FROM lsv_most_similar('word_features') AS pairs
JOIN vocabulary AS one ON one.id = pairs.id
JOIN vocabulary AS other ON other.id = similar_id
ORDER BY one.id, shared DESC, other.id;
