-- One number for all that answers change in what the macros give, whatever the order of the rows.
SELECT md5_number_lower(coalesce(sum(hash(entry)), 0)::VARCHAR)
FROM (
    SELECT concat_ws(' ', word, stem, lemma) AS entry FROM morph__stems
    UNION ALL SELECT rewrite::VARCHAR FROM morph__rewrites AS rewrite
    UNION ALL SELECT override::VARCHAR FROM morph__overrides AS override
);
