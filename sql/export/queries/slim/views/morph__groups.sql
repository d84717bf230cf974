-- The table of this name, from the packed words of a slim model.
CREATE VIEW morph__groups AS
SELECT
    word, coalesce(count::BIGINT, 0) AS count, learnt_cluster AS cluster, morph__unpacked(word, learnt_stem) AS stem,
    morph__unpacked(word, base) AS base, is_own, learnt_certainty AS certainty
FROM morph__packed AS packed
WHERE learnt_stem IS NOT NULL OR packed.count IS NOT NULL;
