-- The pattern for URLs and markup, which are not stemmed.
SELECT morph__verbatim_pattern();
