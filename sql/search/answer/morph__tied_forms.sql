-- Each row of tied tokens in a text, written as one word.
-- Example: SELECT morph__tied_forms('an e-mail from the U.S.A.')
CREATE MACRO morph__tied_forms(text) AS
list_filter(
    list_transform(regexp_extract_all(text, morph__tied_pattern()), lambda tied: morph__untied(tied)),
    lambda untied: NOT regexp_matches(untied, morph__ties())
);
