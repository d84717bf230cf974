-- The script that creates the text search configuration $name in PostgreSQL. The one row holds it all.
-- In it, {0} is $name, {1} the lower case of I, {2} the pattern for clitics, and {3} the look-alike apostrophes. {4} is
-- a plain apostrophe for each of those, written twice as a SQL string requires.
SELECT format($script$-- Copy {0}.syn, {0}.dict and {0}.affix to the server's tsearch_data folder, and run this.
-- Then index to_tsvector('{0}', {0}_text(body)), and search with plainto_tsquery('{0}', {0}_text(query)).
-- Do the same after each new export, and then work out again whatever was stored: a column by
-- UPDATE docs SET body = body, and an index on the expression by REINDEX.

-- Nothing is dropped, since columns and indexes depend on these.
DO $$ BEGIN
    IF NOT EXISTS (
        SELECT FROM pg_ts_config JOIN pg_namespace ON pg_namespace.oid = cfgnamespace
        WHERE cfgname = '{0}' AND nspname = current_schema()
    ) THEN
        CREATE TEXT SEARCH DICTIONARY {0}_words (TEMPLATE = synonym, SYNONYMS = {0});
        CREATE TEXT SEARCH DICTIONARY {0}_affixes (TEMPLATE = ispell, DICTFILE = {0}, AFFFILE = {0});
        CREATE TEXT SEARCH CONFIGURATION {0} (COPY = pg_catalog.simple);
    END IF;
END $$;
-- This makes the connections that are already open read the files again.
ALTER TEXT SEARCH DICTIONARY {0}_words (SYNONYMS = {0});
ALTER TEXT SEARCH DICTIONARY {0}_affixes (DICTFILE = {0}, AFFFILE = {0});

-- A known word takes its stem, another form of a known stem takes that stem, and any other word stays as it is.
ALTER TEXT SEARCH CONFIGURATION {0}
    ALTER MAPPING FOR asciiword, word, numword, hword_asciipart, hword_part, hword_numpart
    WITH {0}_words, {0}_affixes, pg_catalog.simple;
-- A word with a hyphen counts as its parts. The whole would not match its other forms.
ALTER TEXT SEARCH CONFIGURATION {0} DROP MAPPING IF EXISTS FOR asciihword, hword, numhword;

-- Spells a text as the dictionaries do.
CREATE OR REPLACE FUNCTION {0}_text(text) RETURNS text LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE AS $$
    SELECT regexp_replace(regexp_replace(translate(regexp_replace(
        -- Lower case and one apostrophe, with no soft hyphens or direction marks.
        lower(translate(normalize($1, NFC), U&'Iİ{3}\00AD\200E\200F', '{1}i{4}')),
        -- Apostrophes, middle dots, Hebrew quotes and joiners are removed from the edges of a word.
        '[''·\u05F3\u05F4\u200C\u200D]+(?![[:alpha:]])|(?<![[:alnum:]])[''·\u05F3\u05F4]+|(?<!\S)[\u200C\u200D]+', ' ', 'g'),
        -- Inside a word the parser would split at them, so letters that look like them take their place.
        U&'''·\05F3\05F4\200C\200D', 'ʼˑʹʺˌˈ'),
        -- A sigma at the end of a word is the final one.
        '\Yσ\M', 'ς', 'g'),
        -- Clitics are removed, except from the words that the pattern lists in its first group.
        '{2}', '\1', 'g')
$$;$script$, $name, $small_i, $clitics, $apostrophes, repeat('''''', length($apostrophes))) AS line;
