-- The words and numbers of a text, each with its stem. `source` names a relation of one `morph__typed` text.
-- Row: a token, with the columns of `morph_text_stems`.
-- Example: WITH given AS (SELECT 'She walked.' AS morph__typed) FROM morph__text_stems('given')
CREATE MACRO morph__text_stems(source) AS TABLE
WITH asked AS (SELECT morph__text_tokens(morph__typed) AS found FROM query_table(source)),

placed AS (SELECT generate_subscripts(found, 1) AS position, unnest(found) AS token FROM asked),

-- morph_stem would run once for each word of each text. So a join finds the corpus words, and it gets only the rest.
looked_up AS (
    SELECT position, token, seen.stem, CASE
        -- A URL or an e-mail address may pass `morph__is_word`, but no word has a dot or a colon. With
        -- `word_characters` one may, and it takes the whole pattern to tell.
        WHEN seen.stem IS NULL AND morph__is_word(token) AND NOT regexp_matches(
            token, CASE WHEN $word_characters = '' THEN '[.:]' ELSE '^(?:' || morph__verbatim_pattern() || ')$' END
        ) THEN token
    END AS unseen
    FROM placed
    LEFT JOIN morph__lexicon AS seen ON seen.word = token
)

SELECT position, token, coalesce(looked_up.stem, morph_stem(looked_up.unseen), token) AS stem FROM looked_up;
