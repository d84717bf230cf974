-- For each word of the `text` in `lines`, the two sentences that are nearest to a length that is easy to read.
SELECT word, min_by(sentence, (abs(length(sentence) - 70), sentence), 2) AS sentences
FROM (
    SELECT sentence, unnest(list_distinct(morph_tokenize(sentence))) AS word
    FROM (SELECT DISTINCT trim(sentence) AS sentence FROM (SELECT unnest(morph__sentences(text)) AS sentence FROM lines))
    WHERE length(sentence) <= 300
)
GROUP BY word;
