-- The rows of `morph__overrides` in a model without corrections and annotations.
SELECT word, NULL::VARCHAR[] AS morphs, chain, false AS is_given FROM corrections_regrouped ORDER BY word;
