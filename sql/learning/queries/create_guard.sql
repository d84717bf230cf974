-- Every macro that reads the model calls this first, with its own model's id. DuckDB looks up a
-- macro's tables, and this macro, in the caller's catalog: another model there has another id.
-- It fails by a cast. error() is volatile, and would make a macro run for each row and not each distinct word.
CREATE MACRO morph__needs_use_or_search_path(id) AS
CASE
    WHEN id = $model_id THEN 'true'
    ELSE 'morphdb: this macro belongs to a model that is not in use. Run USE <its name>, or put it first in search_path'
END::BOOLEAN;
COMMENT ON MACRO morph__needs_use_or_search_path IS 'Internal: stops a macro from reading the tables of another model.';
