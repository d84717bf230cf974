-- A word's cluster. An unseen word gets the one that the arcs from its known relatives favour, or else the
-- one that its longest known affix leads to. It is NULL if the automaton has nothing to go on.
-- Example: SELECT morph_cluster('decisions'), morph_cluster('refinancings')
-- Public.
CREATE MACRO morph_cluster(w) AS
(
    SELECT coalesce(
        looked_up.cluster,
        (
            SELECT arc.to_cluster
            FROM (SELECT unnest(morph_affix_splits(looked_up.unseen)) AS split) AS splits
            JOIN morph_automaton_forms AS arc
                ON arc.kind = splits.split.kind AND arc.stem = splits.split.stem AND arc.to_affix = splits.split.affix
            GROUP BY arc.to_cluster
            ORDER BY round(sum(arc.probability), 6) DESC, arc.to_cluster
            LIMIT 1
        ),
        (
            SELECT guess.cluster
            FROM (SELECT unnest(morph_affix_splits(looked_up.unseen)) AS split) AS splits
            JOIN morph_affix_clusters AS guess ON guess.kind = splits.split.kind AND guess.affix = splits.split.affix
            ORDER BY length(guess.affix) DESC, guess.support DESC, guess.kind
            LIMIT 1
        )
    )
    FROM (
        SELECT seen.cluster, CASE WHEN seen.cluster IS NULL AND length(asked.form) <= $max_word_length THEN asked.form END AS unseen
        FROM (SELECT morph_normalise(w) AS form) AS asked
        LEFT JOIN morph_word_clusters AS seen ON seen.word = asked.form
    ) AS looked_up
);
