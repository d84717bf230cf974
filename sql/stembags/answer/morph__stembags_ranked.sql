-- Any word's decompositions into a stem and one suffix, as a list, best first. They are the whole word,
-- and each cut at which the stem or the suffix is known.
-- Example: SELECT morph__stembags_ranked('walking')
CREATE MACRO morph__stembags_ranked(w) AS (
    WITH given AS (
        SELECT morph_normalise(w) AS spelling
    ),
    cuts AS (
        SELECT spelling, unnest(morph__stembags_cuts(spelling, morph__units(spelling))) AS cut
        FROM given
    ),
    splits AS (
        SELECT spelling[:cut] AS stem, spelling[cut + 1:] AS suffix
        FROM cuts
        WHERE morph__may_cut(spelling[cut + 1:])
    ),
    scored AS (
        SELECT
            splits.stem,
            splits.suffix,
            stems.cluster,
            -- walk + ing scores well since walk takes the usual suffixes of its cluster (fit), many stems of that
            -- cluster take ing (share), and ing is a suffix in its own right (freedom and variety).
            -- A little is added to each factor, so that an unseen stem can still take a good suffix.
            round(
                (0.5 + coalesce(stems.fit, 0))
                * sqrt(0.01 + coalesce(paradigms.share, 0))
                * (0.01 + coalesce(suffixes.freedom, 0))
                * (0.1 + coalesce(suffixes.variety, 0)),
                6
            ) AS score
        FROM splits
        LEFT JOIN morph__stembags_stems AS stems ON stems.stem = splits.stem
        LEFT JOIN morph__stembags_suffixes AS suffixes ON suffixes.suffix = splits.suffix
        LEFT JOIN morph__stembags_paradigms AS paradigms
            ON paradigms.cluster = stems.cluster AND paradigms.suffix = splits.suffix
        WHERE splits.suffix = '' OR stems.stem IS NOT NULL OR suffixes.suffix IS NOT NULL
    )
    SELECT list({'stem': stem, 'suffix': suffix, 'cluster': cluster, 'score': score} ORDER BY score DESC, length(suffix))
    FROM scored
);
