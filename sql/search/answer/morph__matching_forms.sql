-- Those in a list of typed `forms` that have the stem of one of the `sought` ones. Both must be columns whose names
-- start with morph__, for the reason that `morph__token_stems` gives.
-- Example: SELECT morph__matching_forms(morph__a, morph__b) FROM (SELECT ['She', 'walked'] AS morph__a, ['walk'] AS morph__b)
CREATE MACRO morph__matching_forms(forms, sought) AS (
    SELECT flatten(list(group_forms))
    FROM (
        SELECT list(form) FILTER (NOT is_sought) AS group_forms
        FROM (
            SELECT form, is_sought, coalesce(morph_stem(word), token) AS stem
            FROM (
                SELECT form, is_sought, morph_normalise(plain) AS token, morph__inflectable(token) AS word
                FROM (
                    SELECT form, is_sought, morph__untied(form) AS plain
                    FROM (SELECT unnest(list_concat(sought, forms)) AS form, unnest(range(len(sought) + len(forms))) < len(sought) AS is_sought)
                )
            )
        )
        GROUP BY stem
        HAVING bool_or(is_sought)
    )
);
