-- A number for the three letters that a word's stem shares with most of its letter keys. DuckDB's own hash() differs between
-- versions.
-- Example: SELECT morph__bucket('lighthouse', false), morph__bucket('ligh_', false)
CREATE MACRO morph__bucket(term, is_prefixing) AS
(md5_number_lower(CASE WHEN is_prefixing THEN right(morph__bare(rtrim(term, '_')), 3) ELSE left(morph__bare(rtrim(term, '_')), 3) END) % 65536)::USMALLINT;
