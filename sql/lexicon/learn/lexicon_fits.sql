-- Whether a stem agrees with a word's cuts. It does if a cut lies within one letter of where the word and the stem
-- begin to differ, as with carri|ed and carry. It also does if they differ so early that the cuts say nothing, as
-- häus|er and haus do. It never does if the word has no cut.
CREATE TEMP MACRO lexicon_fits(stem, word, cuts) AS
len(cuts) > 0 AND (
    morph__shared_start(word, stem) < length(stem) - 1
    OR list_has_any(cuts, range(morph__shared_start(word, stem) - 1, morph__shared_start(word, stem) + 2))
);
