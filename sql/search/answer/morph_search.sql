-- The texts that match a query, best first. `postings` is the name of a table from `morph_index`, as a string.
-- Any word may match. The query may also have `+word`, `-word`, `=form`, `start*` and `"a phrase"`.
-- Row: a text that matches.
--   id: its id
--   score: its BM25 score, in which a looser term counts for less than a stem
-- Example: WITH docs AS (SELECT 1, 'She walked.'), postings AS (FROM morph_index('docs')) FROM morph_search('postings', 'walks')
-- Public.
CREATE MACRO morph_search(postings, query) AS TABLE
WITH morph__collection AS MATERIALIZED (
    SELECT texts, mean_length
    FROM (
        SELECT count(*) AS texts, count(DISTINCT id) AS ids, avg(length) AS mean_length, count_if(model_id = own_id) AS current
        FROM morph__postings(postings), (SELECT value AS own_id FROM morph_meta WHERE key = 'model_id')
        WHERE bucket IS NULL
    )
    WHERE CASE
        WHEN morph__require(coalesce(current, 0) = texts, 'these postings were made with other stems than this model has now. Index the texts again')
            THEN morph__require(ids = texts, 'a text is in these postings twice. Delete the rows with its id before you index it again')
    END
),

-- The query waits for the collection, whose checks then run even if nothing matches.
morph__query_words AS MATERIALIZED (
    SELECT asked.* FROM morph__sought(query) AS asked, morph__collection
),

-- `morph__terms` would take as long to plan as all the rest takes. So a word's root and parts come from the postings,
-- which have them if any text has the word.
morph__loose_terms AS MATERIALIZED (
    SELECT stem, unnest(flatten([[stem], morph__other_spellings(word), morph__letter_keys(word, stem, is_prefixing)])) AS term
    FROM morph__query_words, morph__direction
    WHERE way = 'terms'
    UNION
    SELECT stem, term
    FROM morph__postings(postings)
    JOIN (SELECT DISTINCT stem FROM morph__query_words WHERE way = 'terms') USING (stem)
    WHERE position IS NULL AND NOT ends_with(term, '_')
),

-- Each term of a word is a key, and so is its stem once more, at half the weight, for the forms with that very stem.
-- Those match all the word's other keys too, so a looser match always scores less.
morph__ways AS MATERIALIZED (
    SELECT *, dense_rank() OVER (ORDER BY term, is_stem_key)::INTEGER AS key
    FROM (
        SELECT stem, stem AS term, true AS is_stem_key, 0.5 AS weight FROM morph__query_words WHERE reading IS NULL
        UNION ALL
        SELECT stem, term, false, 1 FROM morph__loose_terms
    )
),

morph__near_postings AS MATERIALIZED (
    SELECT id, length, form, term, stem
    FROM morph__postings(postings)
    WHERE bucket IN (SELECT morph__bucket(term, is_prefixing) FROM morph__ways, morph__direction)
),

morph__near_forms AS MATERIALIZED (
    SELECT form, term, stem, list_append(morph__letter_keys(form, stem, is_prefixing), term) AS terms
    FROM (SELECT DISTINCT form, term, stem FROM morph__near_postings), morph__direction
),

-- An occurrence may have several rows, and only one of them counts for a key.
morph__found_forms AS MATERIALIZED (
    SELECT form, term, list(key) AS keys
    FROM (
        SELECT key, form, min(near.term) AS term
        FROM morph__near_forms AS near
        JOIN morph__ways AS way ON near.stem = way.stem OR (NOT is_stem_key AND list_contains(terms, way.term))
        GROUP BY key, form
    )
    GROUP BY form, term
),

-- The ranking finds the plain words. The other items are matched by scans of their own, which DuckDB skips if there are none.
morph__strict_words AS MATERIALIZED (
    FROM morph__query_words WHERE need <> '' OR is_narrow
),

morph__strict_postings AS MATERIALIZED (
    SELECT id, length, sentence, position, tokens, form, stem
    FROM (
        FROM morph__postings(postings) JOIN (SELECT DISTINCT stem FROM morph__strict_words WHERE way <> 'start') USING (stem)
        UNION ALL BY NAME
        SELECT DISTINCT id, length, sentence, position, tokens, form, stem
        FROM morph__postings(postings)
        JOIN (SELECT word FROM morph__strict_words WHERE way = 'start') ON starts_with(form, word)
        WHERE stem NOT IN (SELECT stem FROM morph__strict_words WHERE way <> 'start')
    )
    WHERE position IS NOT NULL
),

morph__strict_hits AS MATERIALIZED (
    FROM morph__strict_postings
    JOIN (
        SELECT form, reading, item, need, is_narrow, size, list(slot) AS slots, bit_or(1::UBIGINT << (slot % 64)::INTEGER) AS slot_bits
        FROM (SELECT DISTINCT form, stem AS form_stem FROM morph__strict_postings)
        JOIN morph__strict_words AS asked ON morph__fits(form, form_stem, asked)
        GROUP BY ALL
    ) USING (form)
),

-- Most sentences with a word of a phrase lack another, and need no list.
morph__whole_sentences AS (
    SELECT id, sentence, reading
    FROM morph__strict_hits
    WHERE size > 1
    GROUP BY id, sentence, reading, size
    HAVING bit_count(bit_or(slot_bits)) = least(size, 64)
),

morph__strict_matches AS MATERIALIZED (
    SELECT id, length, item, need, is_narrow, count(DISTINCT [sentence, position]) AS frequency
    FROM (
        SELECT id, length, item, need, is_narrow, sentence, position FROM morph__strict_hits WHERE size = 1
        UNION ALL
        SELECT id, length, item, need, is_narrow, sentence, unnest(morph__runs(hits, size, false))['position']
        FROM (
            SELECT
                id, length, item, need, is_narrow, sentence, reading, size,
                list_sort(list({'position': position, 'tokens': coalesce(tokens, 1), 'start': 0, 'finish': 0, 'slots': slots})) AS hits
            FROM morph__strict_hits JOIN morph__whole_sentences USING (id, sentence, reading)
            GROUP BY ALL
        )
    )
    GROUP BY ALL
),

-- An item with = or a star is one key, which weighs about as much as all the keys of a word.
morph__frequencies AS MATERIALIZED (
    SELECT key, id, max(length) AS length, count(*) AS frequency
    FROM (SELECT id, length, unnest(keys) AS key FROM morph__near_postings JOIN morph__found_forms USING (form, term))
    GROUP BY key, id
    UNION ALL
    SELECT -item::INTEGER, id, length, frequency FROM morph__strict_matches WHERE is_narrow
),

morph__key_weights AS (
    SELECT key, coalesce(weight, 3) * ln(1 + (texts - holders + 0.5) / (holders + 0.5)) AS weight, mean_length
    FROM (SELECT key, count(*) AS holders FROM morph__frequencies GROUP BY key)
    LEFT JOIN (SELECT key, max(weight) AS weight FROM morph__ways GROUP BY key) USING (key)
    CROSS JOIN morph__collection
)

-- Rounding keeps the order of a parallel sum from breaking a tie.
SELECT id, round(sum(share), 9) AS score
FROM (
    -- k1 = 1.2 and b = 0.75, as in Lucene.
    SELECT id, weight * frequency * 2.2 / (frequency + 1.2 * (0.25 + 0.75 * (length / mean_length))) AS share, '' AS need
    FROM morph__frequencies
    JOIN morph__key_weights USING (key)
    UNION ALL
    SELECT id, 0, need FROM morph__strict_matches
)
CROSS JOIN (SELECT max(wanted) AS wanted FROM morph__query_words)
GROUP BY id
HAVING sum((need = '+')::INTEGER) = max(wanted) AND NOT bool_or(need = '-')
ORDER BY score DESC, id;
