-- Whether a stem agrees with a word's cuts. It does if a cut lies within a letter of where the two part, as in
-- carri|ed and carry, or if they part so early that the cuts say nothing, as häus|er and haus do.
CREATE TEMP MACRO corrections_fits(stem, word, cuts) AS
len(cuts) > 0 AND (
    morph__shared_start(word, stem) < length(stem) - 1
    OR list_has_any(cuts, range(morph__shared_start(word, stem) - 1, morph__shared_start(word, stem) + 2))
);
