-- The most significant co-occurrences of each word or morph: in the sentences of the relation named `text`,
-- and among the neighbours in the one named `pairs`, which has the columns left_id, right_id and count.
-- Row: a co-occurrence that describes a word or morph.
--   id: a word or morph
--   place: where the other one stands: sentence, left or right
--   other_id: the other one
--   count: how often the other one stands there
--   significance: the log-likelihood ratio
-- Example: FROM lsv_strongest_pairs('counts_sentence_tokens', 'counts_token_pairs')
CREATE TEMP MACRO lsv_strongest_pairs(text, pairs) AS TABLE
WITH tested AS (
    SELECT
        left_id,
        right_id,
        count,
        lsv_log_likelihood(count, as_left, as_right, total) AS significance
    FROM query_table(pairs)
    JOIN (SELECT left_id, sum(count)::BIGINT AS as_left FROM query_table(pairs) GROUP BY ALL) USING (left_id)
    JOIN (SELECT right_id, sum(count)::BIGINT AS as_right FROM query_table(pairs) GROUP BY ALL) USING (right_id)
    CROSS JOIN (SELECT sum(count)::BIGINT AS total FROM query_table(pairs))
),

neighbours AS MATERIALIZED (FROM tested WHERE significance > 0 AND significance >= $lsv_significance),

significant AS (
    SELECT id, 'sentence' AS place, other_id, count, significance FROM lsv_sentence_pairs(text)
    UNION ALL
    SELECT right_id, 'left', left_id, count, significance FROM neighbours
    UNION ALL
    SELECT left_id, 'right', right_id, count, significance FROM neighbours
)

FROM significant
SEMI JOIN query_table(text) USING (id)
QUALIFY row_number() OVER (PARTITION BY id, place ORDER BY significance DESC, other_id)
    <= if(place = 'sentence', $lsv_sentence_features, $lsv_neighbour_features);
