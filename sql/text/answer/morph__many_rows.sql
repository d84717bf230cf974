-- One row that DuckDB expects to be hundreds. DuckDB expects one row from each unnest, and so would build a
-- join's hash table from the side that is in fact the large one. A cross join with this corrects its estimate.
-- Row: the one row, whose value does not matter.
--   morph__many_rows: 0
-- Example: FROM morph__many_rows()
CREATE MACRO morph__many_rows() AS TABLE SELECT range AS morph__many_rows FROM range(1000) WHERE range % 1000 = 0;
