-- A sample of the text with each frequent morph as a token. In a word list, each word is a sentence.
-- Row: an occurrence of a morph.
--   sentence: a number for the sentence
--   position: orders the morphs of a sentence: the word's position times 256, plus the morph's place in the word.
--     No word has that many morphs
--   id: the morph's id in `morph__lsv_morphs`
CREATE TEMP TABLE lsv_morph_text AS
WITH spellings AS (
    SELECT id AS word_id, unnest(morphs) AS morph, generate_subscripts(morphs, 1) AS place
    FROM morph__lsv_words
    JOIN vocabulary USING (word)
),

-- Sentences are numbered by a hash, so the first ones are a fair sample.
sampled AS (
    FROM counts_sentence_tokens
    WHERE sentence <= (SELECT max(sentence) * ($lsv_morph_tokens / count(*)) FROM counts_sentence_tokens)
    UNION ALL
    SELECT id, 0, id FROM vocabulary WHERE NOT EXISTS (FROM counts_token_pairs)
)

SELECT sentence, position::BIGINT * 256 + place AS position, morph__lsv_morphs.id
FROM sampled
JOIN spellings ON word_id = sampled.id
JOIN morph__lsv_morphs USING (morph)
WHERE morph__lsv_morphs.id <= $lsv_words;
