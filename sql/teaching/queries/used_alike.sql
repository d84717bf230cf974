-- The common words that are used most like $word: went comes before the same words as go. A row is the `stem` of one.
WITH common AS MATERIALIZED (
    SELECT id, count, word = $word AS is_asked, stem FROM tokens JOIN morph__stems USING (word) WHERE id < $common_words OR word = $word
),

neighbours AS (
    SELECT left_id AS id, right_id AS neighbour, true AS is_after, count FROM counts_token_pairs
    UNION ALL
    SELECT right_id, left_id, false, count FROM counts_token_pairs
),

-- A neighbour weighs more the more often it stands there, and the less often elsewhere.
weighed AS MATERIALIZED (
    SELECT *, weight / sqrt(sum(weight * weight) OVER (PARTITION BY id, is_after)) AS share
    FROM (
        SELECT common.id, is_asked, stem, is_after, neighbour, sqrt(neighbours.count / sqrt(beside.count)) AS weight
        FROM neighbours
        JOIN common USING (id)
        JOIN tokens AS beside ON beside.id = neighbour
        WHERE neighbour < $common_words
    )
)

SELECT DISTINCT other.stem
FROM weighed AS own
JOIN weighed AS other USING (is_after, neighbour)
WHERE own.is_asked AND NOT other.is_asked
GROUP BY other.id, other.stem, is_after
QUALIFY row_number() OVER (PARTITION BY is_after ORDER BY round(sum(own.share * other.share), 6) DESC, other.id) <= $nearest;
