-- The strings that would give away a word of `private_words`: itself, its stem, and its longer beginnings and endings, unless
-- a public word holds them too. Each is there as it is written, and as the chains see it. A row is a `secret`.
WITH spellings AS MATERIALIZED (
    SELECT DISTINCT is_private, unnest([text, morph__bare(text), morph__letters(text, syllables), morph__inward(text, is_prefixing, syllables)]) AS text
    FROM (
        SELECT word IN (FROM private_words) AS is_private, unnest(list_concat([word, stem], chain)) AS text
        FROM morph__stems
        LEFT JOIN (SELECT word, chain FROM morph__words) USING (word)
    ), morph__direction
)

SELECT unnest([left(text, size), right(text, size)]) AS secret
FROM (SELECT text, unnest(range(least(4, length(text)), length(text) + 1)) AS size FROM spellings WHERE is_private)
EXCEPT
SELECT rest[:size]
FROM (
    SELECT rest, unnest(range(1, length(rest) + 1)) AS size
    FROM (SELECT DISTINCT text[start:] AS rest FROM (SELECT text, unnest(range(1, length(text) + 1)) AS start FROM spellings WHERE NOT is_private))
);
