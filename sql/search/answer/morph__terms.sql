-- The search terms of normalised words. `source` names a relation of distinct `word`s.
-- An unseen word is not segmented for this, which would take longer than all else that an index or a query needs.
-- Row: a word.
--   word: the word
--   terms: its stem, and then its looser keys
-- Example: WITH asked AS (SELECT 'lighthouses' AS word) FROM morph__terms('asked')
CREATE MACRO morph__terms(source) AS TABLE
WITH stemmed AS MATERIALIZED (
    SELECT word, coalesce(morph_stem(inflectable), word) AS stem, inflectable IS NOT NULL AS is_inflectable
    FROM (SELECT word, morph__inflectable(word) AS inflectable FROM query_table(source))
),

held AS NOT MATERIALIZED (
    SELECT word, morphs, chain FROM morph__known UNION ALL SELECT word, morphs, chain FROM morph__rare_words
),

analysed AS MATERIALIZED (
    SELECT
        stemmed.*, coalesce(given.morphs, learnt.morphs) AS morphs,
        coalesce(given.chain, learnt.chain, given_stem.chain, learnt_stem.chain)[1] AS root
    FROM stemmed
    LEFT JOIN morph__overrides AS given ON given.word = stemmed.word
    LEFT JOIN held AS learnt ON learnt.word = stemmed.word
    LEFT JOIN morph__overrides AS given_stem ON given_stem.word = stemmed.stem
    LEFT JOIN held AS learnt_stem ON learnt_stem.word = stemmed.stem
),

-- A compound is two words, which meet at one of its cuts, or anywhere in an unseen word. They meet inside its stem, so
-- the ending of Kund|innen is no part.
compounds AS MATERIALIZED (
    SELECT splits.word, splits.stem, cut, [first_part.stem, last_part.stem] AS parts
    FROM (
        SELECT word, stem, is_prefixing, unnest(coalesce(morph__cuts_in(morphs), range(3, length(word) - 2))) AS cut
        FROM analysed, morph__direction, morph__many_rows()
        WHERE is_inflectable AND morph__is_short(word)
    ) AS splits
    JOIN morph__part_stems AS first_part ON first_part.word = left(splits.word, cut)
    JOIN morph__part_stems AS last_part ON last_part.word = substr(splits.word, cut + 1)
    WHERE is_prefixing OR cut < length(splits.stem)
),

-- A compound also inflects as its last part does. Romantisch has the form romantischer, and tischer is no word, so it
-- is no kind of Tisch.
parts AS (
    SELECT word, flatten(list(parts ORDER BY cut)) AS parts
    FROM (
        SELECT compounds.word, cut, any_value(parts) AS parts
        FROM compounds
        LEFT JOIN morph__lexicon AS sibling ON sibling.stem = compounds.stem
        LEFT JOIN morph__lexicon AS ending ON ending.word = substr(sibling.word, cut + 1)
        GROUP BY compounds.word, cut
        HAVING count(*) FILTER (ending.word IS NULL AND left(sibling.word, cut) = left(compounds.word, cut) AND NOT contains(sibling.word, '''')) = 0
    )
    GROUP BY word
),

spellings AS (
    SELECT spelt.word, list(coalesce(known.stem, spelling) ORDER BY place) AS spellings
    FROM (
        SELECT word, generate_subscripts(listed, 1) AS place, unnest(listed) AS spelling
        FROM (SELECT word, morph__other_spellings(word) AS listed FROM stemmed WHERE is_inflectable), morph__many_rows()
    ) AS spelt
    LEFT JOIN morph__stems AS known ON known.word = spelling
    GROUP BY spelt.word
)

SELECT word, CASE
    WHEN is_inflectable THEN morph__distinct(list_filter(
        flatten([[stem, root], parts, spellings, morph__letter_keys(word, stem, is_prefixing)]), lambda term: term IS NOT NULL
    ))
    WHEN word IS NOT NULL THEN [word]
END AS terms
FROM analysed
LEFT JOIN parts USING (word)
LEFT JOIN spellings USING (word)
CROSS JOIN morph__direction;
