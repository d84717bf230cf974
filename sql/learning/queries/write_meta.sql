-- Fills morph_meta: the given entries, the corpus's size and the time of each step.
INSERT INTO morph_meta
SELECT unnest($keys::VARCHAR[]), unnest($values::VARCHAR[])
UNION ALL
UNPIVOT (
    SELECT
        coalesce(sum(count) FILTER (kind = 'word'), 0)::VARCHAR AS tokens,
        (count(*) FILTER (kind = 'word'))::VARCHAR AS types,
        coalesce(sum(count) FILTER (kind = 'overlong'), 0)::VARCHAR AS skipped_tokens
    FROM tokens
) ON COLUMNS(*)
UNION ALL
SELECT 'seconds.' || step, seconds::VARCHAR FROM morph__steps WHERE seconds >= 0.01;
