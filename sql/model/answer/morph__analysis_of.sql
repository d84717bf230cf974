-- All that the chains say about any word. `source` names a relation of one `morph__typed` word.
-- The scalar macros each pick one column of it.
-- Row: the one result; all NULL for NULL.
--   word: the normalised word
--   morphs: its morphs
--   root: the first form of its chain
--   chain: its root, the words in between, and itself
--   confidence: how far to trust the cuts
-- Example: WITH given AS (SELECT 'Unhelpful' AS morph__typed) FROM morph__analysis_of('given')
CREATE MACRO morph__analysis_of(source) AS TABLE
WITH asked AS MATERIALIZED (
    SELECT morph_normalise(morph__typed) AS word FROM query_table(source)
),

-- Each piece of a word such as sea-gulls is looked up among the corpus words. Only the missing ones are analysed.
pieces AS MATERIALIZED (
    SELECT place, piece, known.morphs, known.chain, known.confidence,
        known.word IS NOT NULL OR (length(piece) <= $max_word_length AND morph__is_word(piece)) AS is_word
    FROM (
        SELECT unnest(pieces) AS piece, generate_subscripts(pieces, 1) AS place
        FROM (SELECT morph__pieces(word) AS pieces FROM asked)
    )
    LEFT JOIN (FROM morph__known UNION ALL FROM morph__rare_words) AS known ON known.word = piece
),

missing AS MATERIALIZED (
    SELECT word
    FROM (SELECT DISTINCT piece AS word FROM pieces WHERE morphs IS NULL AND is_word), morph__many_rows()
),

unseen AS (
    FROM morph__unseen('missing')
),

-- What the user gave comes first, and then what was learnt. `rebased` has the unseen words that a correction changes.
analysed AS (
    SELECT
        place, is_word,
        coalesce(given.morphs, pieces.morphs, rebased.morphs, unseen.morphs, [piece]) AS morphs,
        coalesce(given.chain, pieces.chain, rebased.chain, unseen.chain) AS chain,
        CASE WHEN given.is_given THEN 1 ELSE coalesce(pieces.confidence, unseen.confidence) END AS confidence
    FROM pieces
    LEFT JOIN unseen ON unseen.word = piece
    LEFT JOIN morph__rebased('unseen') AS rebased ON rebased.word = piece
    LEFT JOIN morph__overrides AS given ON given.word = piece
),

gathered AS (
    SELECT list_sort(list({'place': place, 'morphs': morphs, 'chain': chain})) AS parts,
        max(place) FILTER (is_word) AS head, min(confidence) AS confidence
    FROM analysed
),

-- The last piece that is a word, the `head`, gives the chain. So sea-gulls has the root gull.
joined AS (
    SELECT
        word,
        flatten(list_transform(parts, lambda part: part.morphs)) AS morphs,
        CASE
            WHEN len(parts) = 1 AND head = 1 THEN parts[1].chain
            WHEN word IS NOT NULL THEN list_append(coalesce(parts[head].chain, []), word)
        END AS chain,
        CASE WHEN word IS NOT NULL THEN coalesce(confidence, 1) END AS confidence
    FROM asked, gathered
)

-- The user may also have given the whole word, which overrides what its pieces say.
SELECT
    word,
    coalesce(given.morphs, joined.morphs) AS morphs,
    coalesce(given.chain, joined.chain)[1] AS root,
    coalesce(given.chain, joined.chain) AS chain,
    CASE WHEN given.is_given THEN 1 ELSE confidence END AS confidence
FROM joined
LEFT JOIN morph__overrides AS given USING (word);
