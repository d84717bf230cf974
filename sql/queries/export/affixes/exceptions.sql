-- A row is a word of `forms`, with its stem, that the flags in `flagged` do not lead to that stem.
WITH reached AS (
    SELECT word
    FROM readings
    JOIN flagged USING (stem)
    WHERE is_right AND (prefix IS NULL OR prefix IN flags) AND (suffix IS NULL OR suffix IN flags)
)

SELECT word, stem FROM forms ANTI JOIN reached USING (word) ORDER BY word;
