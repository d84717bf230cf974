-- The changes of affix that hold across the whole vocabulary, whatever the clusters. Nearly every word in -ful has a
-- stem that is a word. But these words are scattered over so many clusters that no two clusters have the three stems
-- that a candidate needs.
-- Row: a change that adds an affix, in place of one letter at most.
--   kind: prefix or suffix
--   from_affix: the letter that it takes off, if any
--   to_affix: the affix that it puts on
--   links: each stem found with both, as `stem, from_cluster, to_cluster`
CREATE TEMP TABLE automaton_pooled_changes AS
WITH splits AS MATERIALIZED (
    SELECT *, count(*) OVER (PARTITION BY kind, affix) AS words
    FROM automaton_splits
    -- Stems of under four letters are too often words by chance, and here the clusters do not screen those out.
    WHERE length(stem) >= 4
        -- With only one cluster, `automaton_candidates` has already counted over the whole vocabulary.
        AND (SELECT min(cluster) < max(cluster) FROM automaton_words)
),

-- These are the swaps that were counted for the lexemes. One may take off a letter only if a well supported candidate
-- takes it off too. Otherwise rhymes such as mound and ground would make a rule.
swaps AS (
    SELECT if(at_start, 'prefix', 'suffix') AS kind, morph__signs(plain_letters, syllables) AS from_affix, morph__signs(marked_letters, syllables) AS to_affix
    FROM lexemes_edge_rules, morph__syllables
    WHERE length(from_affix) < length(to_affix) AND (from_affix = '' OR (kind, from_affix) IN (
        SELECT (kind, from_affix) FROM automaton_candidates WHERE length(from_affix) = 1 AND len(stems) >= 2 * $automaton_min_support
    ))
),

pairs AS MATERIALIZED (
    FROM (SELECT kind, stem, words, id AS to_id, affix AS to_affix, cluster AS to_cluster FROM splits)
    JOIN swaps USING (kind, to_affix)
    JOIN (SELECT kind, stem, id AS from_id, affix AS from_affix, cluster AS from_cluster FROM splits) USING (kind, stem, from_affix)
    -- Far more pairs are tried here than between two clusters, so more stems are needed.
    QUALIFY count(*) OVER (PARTITION BY kind, from_affix, to_affix) >= $automaton_min_support + 2
),

changes AS (
    SELECT
        kind, from_affix, to_affix,
        list({'stem': stem, 'from_cluster': from_cluster, 'to_cluster': to_cluster}) AS links,
        count(*) / words AS share
    FROM pairs
    GROUP BY kind, from_affix, to_affix, words
),

-- The covariance is the mean cosine of the pairs, less that of the same words paired at random.
-- The cosine alone is high for any two words of one genre.
dimensions AS (
    SELECT kind, from_affix, to_affix, covar_pop(from_value, to_value) AS covariance
    FROM (
        SELECT
            kind, from_affix, to_affix,
            generate_subscripts(source.vector, 1) AS dimension,
            unnest(source.vector) AS from_value,
            unnest(target.vector) AS to_value
        FROM pairs
        JOIN automaton_vectors AS source ON source.id = from_id
        JOIN automaton_vectors AS target ON target.id = to_id
    )
    GROUP BY kind, from_affix, to_affix, dimension
),

meanings AS (
    SELECT kind, from_affix, to_affix, round(sum(covariance), 4) AS similarity FROM dimensions GROUP BY ALL
)

SELECT kind, from_affix, to_affix, links
FROM changes
JOIN meanings USING (kind, from_affix, to_affix)
-- The pairs must be alike in meaning. Many words in sp- end in another word, as spring ends in ring, but are unrelated
-- to it.
WHERE similarity >= 0.05
    -- A high similarity makes up for a low share. Few words in -ion have a stem that is a word, but those that do occur
    -- in the same kinds of sentence as it.
    AND share + (1 - share) * similarity > $automaton_general_share;
