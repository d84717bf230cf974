-- A single row that DuckDB's planner expects to be hundreds. A cross join with it changes no result, but raises the
-- planner's estimate of the number of rows. That is needed after an unnest, from which DuckDB expects only one row. It
-- would otherwise build a join's hash table from the side that is in fact the large one.
-- Row: the one row, whose value does not matter.
--   morph__many_rows: 0
-- Example: FROM morph__many_rows()
CREATE MACRO morph__many_rows() AS TABLE SELECT range AS morph__many_rows FROM range(1000) WHERE range % 1000 = 0;
