-- The cuts in frequent words that no related word supports, such as th|ing and corn|er.
-- A relative supports a cut if the two words occur in similar sentences, as help and help|ful do. A word list has no
-- sentences, so there any relative does.
-- Row: a cut, in all the forms of one word, as the chains see them (see `morph__inward`).
--   stem: their stem
--   before: the letters before the cut
-- Example: FROM morph__doubted_cuts LIMIT 10
CREATE TABLE morph__doubted_cuts AS
WITH similar_pairs AS MATERIALIZED (
    SELECT one.id, other.id AS relative_id, round(list_dot_product(one.vector, other.vector), 2) AS similarity
    FROM (
        SELECT id, relative_id FROM cuts_relatives
        UNION
        SELECT form.id, base.id FROM cuts_suspects AS form JOIN cuts_words AS base ON base.word = form.stem AND base.id <> form.id
    ) AS pair
    JOIN meaning_word_vectors AS one ON one.id = pair.id
    JOIN meaning_word_vectors AS other ON other.id = pair.relative_id
),

-- How similar related words are differs from corpus to corpus. So the similarity that a relative must reach, the `bar`,
-- is a quantile of the similarities between forms and their stems. It is NULL for a word list.
bars AS (
    SELECT
        quantile_disc(similarity, $ALIKE_QUANTILE) AS bar,
        quantile_disc(similarity, $ALIKE_QUANTILE_IN_CLUSTER) AS bar_in_cluster,
        quantile_disc(similarity, $ALIKE_QUANTILE_OF_FUNCTION_WORD) AS bar_of_function_word
    FROM similar_pairs
    JOIN cuts_words AS form USING (id)
    JOIN cuts_words AS base ON base.id = relative_id AND base.word = form.stem
),

clustered AS MATERIALIZED (
    SELECT id, cluster, affix
    FROM cuts_words
    JOIN (SELECT id, cluster FROM clusters_word_classes) USING (id)
    LEFT JOIN morph__links ON form = word AND kind = 'suffix'
    WHERE count >= $LEAST_FREQUENT_COUNT
),

-- A cluster is typical of a suffix if it holds a larger share of that suffix's words than of all words. Words in -ly
-- crowd into the clusters of adverbs, and family is not in one of those. The 1 is subtracted so that a word is no
-- evidence for itself.
typical AS (
    SELECT affix AS suffix, cluster
    FROM (SELECT affix, cluster, count(*) AS words FROM clustered GROUP BY ALL)
    QUALIFY (words - 1) / sum(words) OVER (PARTITION BY affix) > sum(words) OVER (PARTITION BY cluster) / sum(words) OVER ()
),

supported AS (
    SELECT stem, before
    FROM cuts_relatives
    CROSS JOIN bars
    LEFT JOIN similar_pairs USING (id, relative_id)
    LEFT JOIN clusters_word_classes USING (id)
    LEFT JOIN typical USING (suffix, cluster)
    WHERE is_form OR bar IS NULL OR similarity >= CASE
        WHEN relative_rank <= $FUNCTION_WORDS THEN bar_of_function_word
        WHEN typical.suffix IS NOT NULL THEN bar_in_cluster
        ELSE bar
    END
)

SELECT stem, before FROM cuts_suspects ANTI JOIN supported USING (stem, before) ORDER BY stem, before;
