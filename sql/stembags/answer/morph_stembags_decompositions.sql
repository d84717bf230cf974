-- Any word's decompositions into a stem and one suffix, best first. The whole word is always among them.
-- Row: a cut at which the stem or the suffix is known.
--   rank: 1 for the best
--   stem: what comes before the cut
--   suffix: what comes after it; empty for the whole word
--   cluster: the stem's cluster; NULL if the stem has no bag
--   score: higher is better. It grows with how typical the stem is of its cluster, how many stems of that cluster
--     take the suffix, and how freely the suffix combines
-- Example: FROM morph_stembags_decompositions('walking')
-- Public.
CREATE MACRO morph_stembags_decompositions(w) AS TABLE
SELECT generate_subscripts(ranked, 1)::INTEGER AS rank, unnest(ranked, recursive := true)
FROM (SELECT morph__stembags_ranked(morph__typed) AS ranked FROM (SELECT w AS morph__typed));
