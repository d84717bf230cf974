-- What must be known about the counts before a build is planned. One row. The checksums are sums, so they do not depend
-- on how the counts are spread over files.
WITH entries AS (
    SELECT chunk, next_chunk, count FROM counted_pairs
    UNION ALL
    SELECT chunk, NULL, count FROM counted_words
),

chunks AS (
    SELECT
        nfc_normalize(chunk) AS chunk,
        sum((hash(entries.chunk, next_chunk) >> 16)::HUGEINT * count) AS checksum,
        bool_or(entries.chunk <> '' AND next_chunk <> '') AS has_neighbour
    FROM entries
    GROUP BY entries.chunk
)

SELECT
    sum(checksum) AS checksum,
    (SELECT sum((hash(sentence) >> 16)::HUGEINT * count) FROM counted_sentences) AS sample_checksum,
    count(*) FILTER (regexp_matches(chunk, '\pL')) AS words,
    -- Turkish and Azerbaijani use ı or İ in a third of their words; a quoted name is far rarer.
    if(count(*) FILTER (regexp_matches(chunk, '[ıİ]')) > 0.05 * count(*), 'turkic', 'default') AS casing,
    coalesce(bool_or(has_neighbour), false) AS has_context
FROM chunks;
