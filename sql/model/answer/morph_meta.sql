-- Facts about the model: format version, model id, parameters, seed, corpus size and time per step.
-- Row: one fact.
--   key: such as `format_version`, `tokens`, `parameter.clusters` or `seconds.tokens`
--   value: the fact, as text
-- Example: FROM morph_meta WHERE key LIKE 'parameter.%'
-- Public.
CREATE TABLE morph_meta (key VARCHAR, value VARCHAR);
