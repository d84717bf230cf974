-- Each word of the `text` in `lines`, with its lemma and morphs, and the place of its item among those between spaces.
SELECT id, position, word, morph_headword(word) AS guess, morph_segment(word) AS morphs
FROM (
    SELECT id, position, unnest(words) AS word, generate_subscripts(words, 1) AS place
    FROM (
        SELECT id, generate_subscripts(items, 1) AS position, morph_tokenize(unnest(items)) AS words
        FROM (SELECT id, string_split(text, ' ') AS items FROM lines)
    )
)
ORDER BY id, position, place;
