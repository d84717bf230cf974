-- The two numbers that `lsv_sort_key` packed, as a struct of `similar_id` and `shared`.
-- Example: SELECT lsv_sort_key_parts(lsv_sort_key(3, 10))
CREATE TEMP MACRO lsv_sort_key_parts(sort_key) AS
{'similar_id': (2147483647 - (sort_key & 2147483647))::INTEGER, 'shared': (sort_key >> 32)::INTEGER};
