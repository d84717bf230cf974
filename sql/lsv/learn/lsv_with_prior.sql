-- A score raised by earlier boundaries: of `context` similar words, `matches` have the substring and in `found`
-- it is a morph. The rise is at most the score less 1, so the prior cannot make a boundary alone.
-- Example: SELECT lsv_with_prior(4, 3, 5, 150)
CREATE TEMP MACRO lsv_with_prior(score, found, matches, context) AS
score + least(greatest(score - 1, 0), found * 0.5 * matches / context);
