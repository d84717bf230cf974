-- The caller's postings. Columns that they lack are NULL, so that they meet the check in `morph_search`, which says what to
-- do, and not DuckDB's binder.
-- Row: a row of `postings`, with the columns of `morph_index`.
-- Example: WITH docs AS (SELECT 1, 'She walked.'), postings AS (FROM morph_index('docs')) FROM morph__postings('postings')
CREATE MACRO morph__postings(postings) AS TABLE
FROM query_table(postings) UNION ALL BY NAME SELECT NULL::VARCHAR AS form, NULL::INTEGER AS tokens, NULL::USMALLINT AS bucket, NULL::VARCHAR AS model_id WHERE false;
