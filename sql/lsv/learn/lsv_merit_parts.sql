-- The two numbers that `lsv_merit` packed, as a struct of `similar_id` and `shared`.
-- Example: SELECT lsv_merit_parts(lsv_merit(3, 10))
CREATE TEMP MACRO lsv_merit_parts(merit) AS
{'similar_id': (2147483647 - (merit & 2147483647))::INTEGER, 'shared': (merit >> 32)::INTEGER};
