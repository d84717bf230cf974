-- Starts a slim model. Larger blocks waste space on small tables, and smaller ones compress badly.
ATTACH $source AS original (TYPE duckdb, READ_ONLY);
ATTACH ':memory:' AS source;
ATTACH $path AS slim (TYPE duckdb, STORAGE_VERSION 'v1.4.0', BLOCK_SIZE 65536);
USE slim;

CREATE TEMP TABLE private_words (word VARCHAR);
CREATE TEMP TABLE secrets (secret VARCHAR);
-- The letter classifiers mark a place in a word, and its ends, with these signs.
CREATE TEMP MACRO slim_gives_away(texts) AS
EXISTS (FROM unnest(texts) AS listed (slim_text) WHERE translate(slim_text, '|/^$', '') IN (FROM secrets));
