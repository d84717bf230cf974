-- Each stem's bag: the suffixes that it occurs with. Stems with too few suffixes are left out, and then suffixes
-- with too few stems.
-- Row: a stem and a suffix that spell a word of the corpus.
--   stem: such as `walk`
--   suffix: such as `ed`; empty if the stem is itself a word
CREATE TABLE stembags_bags AS
WITH with_shared_stem AS (
    FROM stembags_splits
    QUALIFY count(*) OVER (PARTITION BY stem) >= $stembags_min_count
)
SELECT stem, suffix
FROM with_shared_stem
QUALIFY count(*) OVER (PARTITION BY suffix) >= $stembags_min_count
ORDER BY stem, suffix;
