-- The sentences that can still get into the sample. A row is one occurrence.
-- $last_hash is NULL, or a hash past which the sample is known to be full.
WITH pieces AS (
    -- Most sentences are too short to hold two pieces, and the pattern is slow.
    SELECT unnest(
        CASE WHEN strlen(sentence) > 400 THEN regexp_extract_all(sentence, $sampled_piece, 0) ELSE [sentence] END
    ) AS sentence
    FROM sentences
)

SELECT sentence, 1::BIGINT AS count
FROM pieces
WHERE strlen(sentence) <= $sampled_piece_bytes AND ($last_hash IS NULL OR md5(sentence) <= $last_hash);
