-- The `rejected` words as the default method analyses them. A chain holds the root and each form above it.
CREATE OR REPLACE TEMP TABLE analysed AS
SELECT word, morph_segment(word) AS morphs, list_append(morph_chain(word), morph_stem(word)) AS parents
FROM rejected;
