-- The steps into a normalised word that is not one of the automaton's: a list of rows like those of
-- `morph__automaton_steps`. Nothing is known of its contexts, so no filter applies.
-- Example: SELECT morph__automaton_unseen_steps('refinancings')
CREATE MACRO morph__automaton_unseen_steps(spelling) AS
(
    SELECT list(step ORDER BY step.parent)
    FROM (
        SELECT
            kin.word, kin.parent, arc.kind, arc.from_affix, arc.to_affix, arc.edits,
            first(arc.rule ORDER BY arc.weight DESC, arc.rule) AS rule,
            first(arc.to_cluster ORDER BY arc.probability DESC, arc.to_cluster) AS to_cluster,
            round(sum(arc.probability), 6) AS probability
        FROM (
            -- DISTINCT makes DuckDB find the word's few relatives first. Joining all exits to all arcs would take gigabytes.
            SELECT DISTINCT
                splits.word, exits.source AS parent, exits.kind, exits.from_cluster, exits.from_affix, splits.split.affix AS to_affix
            FROM (
                SELECT candidate.form AS word, unnest(morph__automaton_affix_splits(candidate.form)) AS split
                FROM (SELECT spelling AS form) AS candidate
                LEFT JOIN morph__automaton_analyses AS known ON known.word = candidate.form
                WHERE known.word IS NULL AND length(candidate.form) <= $max_word_length
            ) AS splits
            JOIN morph__automaton_exits AS exits ON exits.kind = splits.split.kind AND exits.stem = splits.split.stem
            WHERE length(exits.from_affix) < length(splits.split.affix)
        ) AS kin
        JOIN morph__automaton_arcs AS arc USING (kind, from_cluster, from_affix, to_affix)
        GROUP BY kin.word, kin.parent, arc.kind, arc.from_affix, arc.to_affix, arc.edits
        QUALIFY row_number() OVER (PARTITION BY kin.parent ORDER BY max(arc.weight) DESC, arc.kind, arc.to_affix) = 1
    ) AS step
);
