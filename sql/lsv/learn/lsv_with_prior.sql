-- A score plus its prior, which is a bonus for the cuts that the round before made in similar words. Of `context`
-- similar words, `matches` have this beginning or ending, and `found` of them were cut there. Each of those adds
-- half the share that match. The bonus is at most the score less 1, so it cannot make a cut by itself.
-- Example: SELECT lsv_with_prior(4, 3, 5, 150)
CREATE TEMP MACRO lsv_with_prior(score, found, matches, context) AS
score + least(greatest(score - 1, 0), found * 0.5 * matches / context);
