-- The affixes that `morph_stem` strips.
-- A derived word lives among plain roots: worker is in a cluster with man and king. An inflected word
-- does not: the cluster of walked has few roots. So the more rooted a suffix's clusters are, the
-- commoner it must be to count as an inflection. A language with many suffixes gets a lower bar.
-- Row: an inflection.
--   affix: its letters
--   kind: suffix or prefix
--   uses: how many words are expected to be made by adding it
--   rootedness: the share of roots in its words' clusters, where 1 is the share among all words; NULL without clusters
-- Example: FROM morph_inflectional_affixes ORDER BY uses DESC
CREATE TABLE morph_inflectional_affixes AS
WITH frequent AS MATERIALIZED (
    SELECT
        cluster,
        CASE WHEN link.kind = 'suffix' THEN substr(word, link.cut + 1) END AS affix,
        (coalesce(list_max(odds[-5:]), 0) < 0.25)::INTEGER AS is_root
    FROM word_classes
    JOIN chain_cut_odds AS cuts ON cuts.form = word
    LEFT JOIN morph_links AS link ON link.form = word
    WHERE count >= 10
),

by_cluster AS (
    SELECT cluster, avg(is_root) / (SELECT avg(is_root) + 1e-9 FROM frequent) AS rootedness FROM frequent GROUP BY cluster
),

by_suffix AS (
    SELECT affix, round((sum(rootedness) + 1) / (count(*) + 1), 3) AS rootedness
    FROM frequent
    JOIN by_cluster USING (cluster)
    WHERE (SELECT count(*) FROM by_cluster) > 1
    GROUP BY affix
),

language AS (
    SELECT
        sum(uses * share) AS typical_uses,
        exp(-sum(share * ln(share))) AS effective_suffixes,
        -- Where paradigms are large, an inflection left on splits many forms, so the bar is up to halved.
        $inflection_bar * least(greatest(30 / effective_suffixes, 0.5), 1) AS bar
    FROM (
        SELECT uses::DOUBLE AS uses, uses / sum(uses) OVER () AS share FROM morph_affix_odds WHERE kind = 'suffix' AND uses > 0
    )
)

SELECT affix, kind, uses, CASE WHEN kind = 'suffix' THEN rootedness END AS rootedness
FROM morph_affix_odds
LEFT JOIN by_suffix USING (affix)
CROSS JOIN language
WHERE CASE kind
    -- Past 1.15, rootedness is mostly noise; a suffix without one is taken to be that rooted.
    -- In a language of very few suffixes, those at half the typical use still count.
    WHEN 'suffix' THEN uses > greatest(3, typical_uses * least(
        bar * least(rootedness, 1.15) ** 3 / effective_suffixes,
        0.5 * coalesce(rootedness, 1) ** 3
    ))
    -- Czech ne- is as common as an ending; English un- is not.
    WHEN 'prefix' THEN uses > $inflection_bar * typical_uses / 15
END
ORDER BY kind, affix;
