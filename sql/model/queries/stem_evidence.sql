-- Why a word has its stem. `morph_explain` says the same, but has no row for a word of one letter.
WITH asked AS (SELECT morph_normalise(?) AS word)

SELECT evidence FROM morph__stem_evidence('asked');
