-- A word's likeliest gloss, as in 3PL-PRS-read, by the words that you have glossed. A stem that was never glossed is ?.
-- Example: SELECT morph_gloss('wanasoma')
-- Public.
CREATE MACRO morph_gloss(w) AS (
    WITH morph__asked AS MATERIALIZED (SELECT morph__gloss_key(morph__typed::VARCHAR) AS word, 0 AS fold FROM (SELECT w AS morph__typed)),

    morph__scored AS (
        SELECT morphemes, gloss, count, round(sum(value * weight), 4) AS score
        FROM (
            SELECT morphemes, gloss, count, unnest(list_concat(traits, list_transform(labels, lambda label: {'name': label, 'value': 1})), recursive := true)
            FROM morph__gloss_options('morph__asked')
            WHERE count > 0 OR regexp_matches(word, '\pL')
        )
        JOIN (FROM morph__gloss_weights WHERE NOT is_translated AND cue IN ('', 'any')) USING (name)
        GROUP BY morphemes, gloss, count
    )

    SELECT coalesce(best, CASE WHEN regexp_matches(word, '\pL') THEN '?' ELSE word END)
    FROM morph__asked, (SELECT max((count, score, gloss))[3] AS best FROM morph__scored)
);
