-- The normalised words and numbers of a text, with its URLs, e-mail addresses, file names and markup as written.
-- Example: SELECT morph__text_tokens('See <b>https://example.org/Reports</b>.')
CREATE MACRO morph__text_tokens(text) AS
flatten(list_transform(
    morph__parted(text::VARCHAR, morph__verbatim_pattern()),
    lambda passage, turn: CASE
        -- Every second passage is a match of the pattern.
        WHEN turn % 2 = 0 THEN [passage]
        ELSE regexp_extract_all(morph_normalise(passage), morph__token_pattern())
    END
));
