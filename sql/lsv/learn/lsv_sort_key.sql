-- Two sort keys packed into one integer, since picking the top few by one key is far faster than by two.
-- The high 32 bits hold the co-occurrences that a candidate shares. The low bits hold its id, subtracted from the
-- largest INTEGER, so that the more frequent candidate wins a tie. `lsv_sort_key_parts` unpacks it.
-- Example: SELECT lsv_sort_key(3, 10) > lsv_sort_key(3, 11)
CREATE TEMP MACRO lsv_sort_key(shared, id) AS (shared::BIGINT << 32) + (2147483647 - id);
