-- The form of a lemma that has these features, or NULL if none is likely. The names are those that came with your answers.
-- Their order and case do not matter, and some may be left out, as in PST for V;PST.
-- Example: SELECT morph_inflect('walk', 'V;PST')
-- Public.
CREATE MACRO morph_inflect(lemma, features) AS (
    WITH morph__asked AS MATERIALIZED (
        SELECT morph_normalise(morph__lemma::VARCHAR) AS morph__lemma, morph__feature_parts(morph__names::VARCHAR) AS morph__parts
        FROM (SELECT lemma AS morph__lemma, features AS morph__names)
    ),

    morph__cell AS MATERIALIZED (
        SELECT morph__lemma, names.features AS morph__name, rate, morph__letters(morph__lemma, syllables) AS base, syllables
        FROM morph__asked, morph__feature_names AS names, morph__syllables
        WHERE len(morph__parts) > 0 AND list_has_all(parts, morph__parts)
        ORDER BY len(parts), forms DESC, morph__name
        LIMIT 1
    ),

    morph__changes AS MATERIALIZED (
        SELECT at_start, taken, put, sum(weight) / sum(sum(weight)) OVER (PARTITION BY at_start) AS share
        FROM (SELECT *, CASE WHEN at_start THEN left(base, size) ELSE right(base, size) END AS edge FROM (
            SELECT morph__name, base, at_start, unnest(range(least(length(base), 20) + 1)) AS size FROM morph__cell, (VALUES (true), (false)) AS ends (at_start)
        )) AS edges
        JOIN (SELECT edits.features AS morph__name, at_start, edge, taken, put, weight FROM morph__named_edits AS edits) USING (morph__name, at_start, edge)
        GROUP BY at_start, taken, put
    ),

    morph__spelt AS (
        SELECT morph__signs(head.put || base[head.taken + 1:length(base) - tail.taken] || tail.put, syllables) AS word, head.share * tail.share AS share
        FROM morph__cell, morph__changes AS head, morph__changes AS tail
        WHERE head.at_start AND NOT tail.at_start AND head.taken + tail.taken < length(base)
    ),

    morph__options AS (
        SELECT word, CASE WHEN is_given THEN 100 + 1 / rank ELSE 0.6 END AS share
        FROM morph__cell JOIN morph__features AS named ON named.lemma = morph__lemma AND named.features = morph__name
        UNION ALL
        -- The corpus speaks for a form that it has, and against one that it would have if it were right.
        SELECT morph__spelt.word, share * CASE WHEN form.word IS NOT NULL THEN 4 WHEN rate * bare.count >= 5 THEN 0 ELSE 1 END
        FROM morph__spelt
        CROSS JOIN morph__cell
        LEFT JOIN morph__groups AS form ON form.word = morph__spelt.word
        LEFT JOIN morph__groups AS bare ON bare.word = morph__lemma
    )

    SELECT max((share, word))[2] FROM (SELECT word, round(sum(share), 4) AS share FROM morph__options GROUP BY word) WHERE share >= 0.5
);
