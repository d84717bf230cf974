-- The stem of each in a list of tokens from `morph__text_tokens`. Pass it a column named `morph__listed`.
-- A subquery that depends on a text carries it on each of its rows, at a cost that grows with the square of its length.
-- One that depends on a list does not, so callers first make the list a column of its own, by unnesting a list of one.
-- No CTE may stand above that, or DuckDB 1.4 ties the subquery to the text again.
-- Example: SELECT morph__token_stems(morph__listed) FROM (SELECT ['she', 'walked'] AS morph__listed)
CREATE MACRO morph__token_stems(tokens) AS (
    SELECT list_transform(list_sort(list((position, coalesce(morph_stem(word), token)))), lambda placed: placed[2])
    FROM (
        SELECT position, token, CASE
            -- A URL or a file's name may pass `morph__is_word`, but no word has a dot or a colon. With
            -- `word_characters` one may, and it takes the whole pattern to tell.
            WHEN morph__is_word(token) AND NOT regexp_matches(
                token, CASE WHEN $word_characters = '' THEN '[.:]' ELSE '^(?:' || morph__verbatim_pattern() || ')$' END
            ) THEN token
        END AS word
        FROM (SELECT generate_subscripts(tokens, 1) AS position, unnest(tokens) AS token)
    )
);
