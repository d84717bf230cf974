-- The beginnings and endings that a word shares with its similar words, and with itself.
-- Row: one such substring in one similar word.
--   word: the word
--   side: `left` for a beginning, `right` for an ending
--   cut: the characters of the word before the position where the beginning stops, or the ending starts
--   similar_word: the word that has it too
--   similar_cut: the same position in that word
--   letter: the letter that follows the beginning, or precedes the ending, in that word; '' if there is none
CREATE TEMP TABLE lsv_shared_edges AS
WITH context AS (
    SELECT word, similar_word FROM lsv_similar_words
    UNION ALL
    SELECT DISTINCT word, word FROM lsv_similar_words
),

beginnings AS (
    SELECT *, unnest(range(1, length(word)))::INTEGER AS size FROM context WHERE word[1] = similar_word[1]
),

endings AS (
    SELECT *, unnest(range(1, length(word)))::INTEGER AS size FROM context WHERE word[-1] = similar_word[-1]
)

SELECT word, 'left' AS side, size AS cut, similar_word, size AS similar_cut, similar_word[size + 1] AS letter
FROM beginnings
WHERE starts_with(similar_word, left(word, size))
UNION ALL
SELECT word, 'right', length(word) - size, similar_word, length(similar_word) - size, similar_word[-size - 1]
FROM endings
WHERE ends_with(similar_word, right(word, size));
