-- Every way to write a frequent word as a stem and one suffix.
-- Row: a word cut in one place, or left whole.
--   stem: what comes before the cut
--   suffix: what comes after it; empty for the whole word
CREATE TEMP TABLE stembags_splits AS
WITH frequent_words AS (FROM vocabulary WHERE rank <= $stembags_words)
FROM stembags_splits_of('frequent_words');
