-- The regular expression for a token, for `Model.analyzer`.
SELECT morph__search_pattern();
