-- What this model holds, with an example of each.
-- Row: a table, view or macro.
--   name: its name, with the arguments of a macro
--   kind: table, view, macro or table macro
--   public: whether later releases keep it; the rest is internal
--   description: what it gives
--   example: a query to try
-- Example: SELECT name, example FROM morph_help WHERE public
-- Public.
CREATE TABLE morph_help (name VARCHAR, kind VARCHAR, public BOOLEAN, description VARCHAR, example VARCHAR);
