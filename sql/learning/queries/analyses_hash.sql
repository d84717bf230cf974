-- One number for the rows of the tables that answers change, whatever their order.
SELECT md5_number_lower(coalesce(sum(hash(entry)), 0)::VARCHAR)
FROM (
    SELECT concat_ws(' ', 'stem', word, stem) AS entry FROM morph__stems
    UNION ALL SELECT concat_ws(' ', 'lemma', stem, lemma) FROM morph__lemmas
    UNION ALL SELECT concat_ws(' ', 'own', word, lemma) FROM morph__own_lemmas
    UNION ALL SELECT rewrite::VARCHAR FROM morph__rewrites AS rewrite
    UNION ALL SELECT corrected::VARCHAR FROM morph__corrected_words AS corrected
    UNION ALL SELECT override::VARCHAR FROM morph__overrides AS override
);
