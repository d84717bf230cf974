-- The guard that stops a macro from reading the tables of another model. DuckDB looks up a macro's tables in the
-- caller's catalog, and it looks up this guard there too. Every public macro first calls the guard with
-- its own model's id, so the ids differ if another model is in use. The error comes from casting the message to
-- BOOLEAN. error() is volatile, and would make a macro run for each row and not for each distinct word.
CREATE MACRO morph__needs_use_or_search_path(id) AS
CASE
    WHEN id = $model_id THEN 'true'
    ELSE 'morphdb: this macro belongs to a model that is not in use. Run USE <its name>, or put it first in search_path'
END::BOOLEAN;
COMMENT ON MACRO morph__needs_use_or_search_path IS 'Internal: stops a macro from reading the tables of another model.';
