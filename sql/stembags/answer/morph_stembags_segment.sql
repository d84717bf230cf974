-- A word's best decomposition: its stem and, unless it stays whole, one suffix.
-- Example: SELECT morph_stembags_segment('walking')
CREATE MACRO morph_stembags_segment(w) AS
list_transform(
    morph__stembags_ranked(w)[:1],
    lambda best: CASE WHEN best['suffix'] = '' THEN [best['stem']] ELSE [best['stem'], best['suffix']] END
)[1];
