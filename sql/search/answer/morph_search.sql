-- The texts that match a query, best first. `postings` is the name of a table from `morph_index`, as a string.
-- Any word may match. Words in quotes must be there, in any of their forms, in that order and within a sentence.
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

-- The even passages are in quotes, except for a last one that is never closed. A phrase that spans sentences is
-- matched as several. The query waits for the collection, whose checks then run even if nothing matches.
morph__query AS MATERIALIZED (
    SELECT morph__inner_quotes(morph__typed) AS typed, string_split_regex(typed, '["“”„«»]') AS passages
    FROM (SELECT query::VARCHAR AS morph__typed), morph__collection
),

-- Part 1 is the whole query, and each further one is a phrase.
morph__query_parts AS MATERIALIZED (
    SELECT part, typed, regexp_extract_all(typed, morph__search_pattern()) AS tokens
    FROM (
        SELECT generate_subscripts(parts, 1) AS part, unnest(parts) AS typed
        FROM (
            SELECT list_prepend(typed, flatten(list_transform(
                list_filter(passages, lambda passage, place: place % 2 = 0 AND place < len(passages)),
                lambda phrase: morph__sentences(phrase)
            ))) AS parts
            FROM morph__query
        )
    )
),

morph__sought AS MATERIALIZED (
    SELECT part, place, size, is_loose, morph_normalise(form) AS word
    FROM (
        SELECT part, generate_subscripts(forms, 1) AS place, len(forms) AS size, unnest(forms) AS form, part = 1 AND place <= words AS is_loose
        FROM (
            SELECT part, len(found['words']) AS words,
                CASE WHEN part = 1 THEN flatten([found['words'], found['unspaced'], found['pairs']]) ELSE tokens END AS forms
            FROM (SELECT part, tokens, morph__query_forms(typed, tokens) AS found FROM morph__query_parts)
        )
    )
),

morph__sought_stems AS MATERIALIZED (
    SELECT part, place, size, is_loose AND inflectable IS NOT NULL AS is_loose, word, coalesce(morph_stem(inflectable), word) AS stem
    FROM (SELECT *, morph__inflectable(word) AS inflectable FROM morph__sought)
),

-- `morph__terms` would take as long to plan as all the rest takes. So a word's root and parts come from the postings,
-- which have them if any text has the word.
morph__loose_terms AS MATERIALIZED (
    SELECT stem, unnest(flatten([[stem], morph__other_spellings(word), morph__letter_keys(word, stem, is_prefixing)])) AS term
    FROM morph__sought_stems, morph__direction
    WHERE is_loose
    UNION
    SELECT stem, term
    FROM morph__postings(postings)
    JOIN (SELECT DISTINCT stem FROM morph__sought_stems WHERE is_loose) USING (stem)
    WHERE position IS NULL AND NOT ends_with(term, '_')
),

-- Each term of a word is a key, and so is its stem once more, at half the weight, for the forms with that very stem.
-- Those match all the word's other keys too, so a looser match always scores less. A phrase's own keys add no score.
morph__ways AS MATERIALIZED (
    SELECT *, dense_rank() OVER (ORDER BY term, is_stem_key)::INTEGER AS key
    FROM (
        SELECT stem, stem AS term, true AS is_stem_key, CASE WHEN part = 1 THEN 0.5 ELSE 0 END AS weight FROM morph__sought_stems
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

morph__frequencies AS MATERIALIZED (
    SELECT key, id, max(length) AS length, count(*) AS frequency
    FROM (SELECT id, length, unnest(keys) AS key FROM morph__near_postings JOIN morph__found_forms USING (form, term))
    GROUP BY key, id
),

morph__key_weights AS (
    SELECT key, weight * ln(1 + (texts - holders + 0.5) / (holders + 0.5)) AS weight, mean_length
    FROM (SELECT key, count(*) AS holders FROM morph__frequencies GROUP BY key)
    JOIN (SELECT key, max(weight) AS weight FROM morph__ways GROUP BY key) USING (key)
    CROSS JOIN morph__collection
),

-- A scan of its own, which DuckDB skips if there is no phrase. So other queries read no positions.
morph__phrases_found AS (
    SELECT id, count(DISTINCT part) AS phrases
    FROM (
        SELECT id, part
        FROM morph__postings(postings)
        JOIN (FROM morph__sought_stems WHERE part > 1) USING (stem)
        WHERE position IS NOT NULL
        GROUP BY id, part, size, sentence, position - place
        HAVING count(DISTINCT place) = size
    )
    GROUP BY id
)

SELECT id, score
FROM (
    -- k1 = 1.2 and b = 0.75, as in Lucene. Rounding keeps the order of a parallel sum from breaking a tie.
    SELECT id, round(sum(weight * frequency * 2.2 / (frequency + 1.2 * (0.25 + 0.75 * (length / mean_length)))), 9) AS score
    FROM morph__frequencies
    JOIN morph__key_weights USING (key)
    GROUP BY id
)
LEFT JOIN morph__phrases_found USING (id)
CROSS JOIN (SELECT count(DISTINCT part) AS wanted FROM morph__sought WHERE part > 1)
WHERE coalesce(phrases, 0) = wanted
ORDER BY score DESC, id;
