-- No rows, though DuckDB's planner expects billions. In a union with the tokens of a collection, which the planner takes
-- for few, it keeps a join from building its hash table of them. It does for a collection what `morph__many_rows` does
-- for a word.
-- Row: there is none.
--   form: a token as typed
-- Example: FROM morph__expect_tokens()
CREATE MACRO morph__expect_tokens() AS TABLE
SELECT NULL::VARCHAR AS form
FROM (FROM range(1000) WHERE range % 1000 < 0), range(1000), range(1000), range(1000);
