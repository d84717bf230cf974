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
            FROM (
                -- DISTINCT makes DuckDB find the word's few relatives first, and only then join their arcs.
                SELECT DISTINCT exits.kind, exits.from_cluster, exits.from_affix, splits.split.affix AS to_affix
                FROM (SELECT unnest(morph__automaton_affix_splits(looked_up.unseen)) AS split) AS splits
                JOIN morph__automaton_exits AS exits ON exits.kind = splits.split.kind AND exits.stem = splits.split.stem
            ) AS kin
            JOIN morph__automaton_arcs AS arc USING (kind, from_cluster, from_affix, to_affix)
            GROUP BY arc.to_cluster
            ORDER BY round(sum(arc.probability), 6) DESC, arc.to_cluster
            LIMIT 1
        ),
        (
            SELECT guess.cluster
            FROM (SELECT unnest(morph__automaton_affix_splits(looked_up.unseen)) AS split) AS splits
            JOIN morph__automaton_affix_clusters AS guess ON guess.kind = splits.split.kind AND guess.affix = splits.split.affix
            ORDER BY length(guess.affix) DESC, guess.support DESC, guess.kind
            LIMIT 1
        )
    )
    FROM (
        SELECT seen.cluster, CASE WHEN seen.cluster IS NULL AND length(asked.form) <= $max_word_length THEN asked.form END AS unseen
        FROM (SELECT morph_normalise(w) AS form) AS asked
        LEFT JOIN morph__word_clusters AS seen ON seen.word = asked.form
    ) AS looked_up
);
