-- The steps that arcs make between known words, after the filters.
-- Row: a word and a shorter word that an arc turns into it.
--   word: the longer word
--   parent: the shorter word
--   rule: the heaviest rule that makes the change
--   kind: prefix or suffix
--   from_affix: the parent's affix
--   to_affix: the word's affix
--   to_cluster: the cluster that the step gives the word: its own, if an arc leads there
--   matches: 1 if that is its own cluster, or else 0
--   edits: the letters that the step changes
--   probability: the sum over the arcs that make the change
CREATE TEMP TABLE automaton_regular_steps AS
WITH plausible AS (
    SELECT automaton_proposals.*, (to_cluster = cluster)::INTEGER AS matches
    FROM automaton_proposals
    JOIN (SELECT id, count FROM automaton_words) USING (id)
    JOIN (SELECT word AS parent, count AS parent_count FROM automaton_words) USING (parent)
    LEFT JOIN automaton_distances USING (id, to_cluster)
    LEFT JOIN automaton_similarities USING (word, parent)
    WHERE coalesce(distance, 0) <= $automaton_max_distance
        AND (
            -- Two words seldom share a stem of five letters by chance, so only shorter ones need more evidence.
            length(word) - length(to_affix) >= 5
            OR (coalesce(similarity, 1) >= $automaton_min_similarity AND parent_count >= $automaton_min_parent_ratio * count)
        )
),

-- Rules may relate two words with different cuts, as in creat+ed and create+d. Each cut is summed apart, and the one
-- with the heaviest rule is kept.
by_cut AS (
    SELECT
        word, parent, kind, from_affix, to_affix, edits,
        first(rule ORDER BY weight DESC, rule) AS rule,
        max(weight) AS rule_weight,
        first(to_cluster ORDER BY matches DESC, probability DESC, to_cluster) AS to_cluster,
        max(matches) AS matches,
        round(sum(probability), 6) AS probability
    FROM plausible
    GROUP BY word, parent, kind, from_affix, to_affix, edits
)

SELECT word, parent, rule, kind, from_affix, to_affix, to_cluster, matches, edits, probability
FROM by_cut
QUALIFY row_number() OVER (PARTITION BY word, parent ORDER BY rule_weight DESC, kind, to_affix) = 1;
