-- The bags, filled out with the likely new words. A new word counts only if its stem and suffix are in the
-- bags already.
-- Row: a stem and a suffix that spell a word of the corpus, or a likely new word.
--   stem: such as `walk`
--   suffix: such as `ed`; empty if the stem is itself a word
CREATE TEMP TABLE stembags_trained_bags AS
FROM stembags_trained_splits
SEMI JOIN stembags_bags AS known_stems USING (stem)
SEMI JOIN stembags_bags AS known_suffixes USING (suffix);
