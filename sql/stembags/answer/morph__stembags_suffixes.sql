-- The suffixes in the bags, with two signs that an ending is a suffix in its own right.
-- Row: a suffix.
--   suffix: the suffix; empty for the bare stem
--   stems: how many stems take it
--   freedom: the share of the words that end in it that are still words without it; high for `ness`, low for `ess`
--   variety: the entropy of the letter before it, in nats; high for `ing`, low for `ng`
CREATE TABLE morph__stembags_suffixes AS
WITH endings AS (
    SELECT suffix, count(*) AS words
    FROM stembags_trained_splits
    GROUP BY suffix
),
by_letter_before AS (
    SELECT
        suffix,
        count(*) AS stems,
        count(*) FILTER (stem IN (SELECT stem FROM stembags_trained_bags WHERE suffix = '')) AS free_stems,
        count(*) / sum(count(*)) OVER (PARTITION BY suffix) AS share
    FROM stembags_trained_bags
    GROUP BY suffix, stem[-1]
)
SELECT
    suffix,
    sum(stems)::INTEGER AS stems,
    -- Adding 2 to the divisor keeps an ending of only a few words from looking certain.
    round(sum(free_stems) / (words + 2), 6) AS freedom,
    -- The terms are added as decimals, since a sum of floats varies from run to run.
    sum((-share * ln(share))::DECIMAL(7, 6))::DOUBLE AS variety
FROM by_letter_before
JOIN endings USING (suffix)
GROUP BY suffix, words
ORDER BY suffix;
