-- A row is a cut that was made in a word of `listed`, or nearly made: its probability is at least a tenth. `place` is
-- the word's position in the page's list of words.
SELECT
    place,
    cut,
    chosen,
    round(probability::DOUBLE, 2) AS probability,
    round(chain_probability::DOUBLE, 2) AS chain_probability,
    round(letter_probability::DOUBLE, 2) AS letter_probability,
    evidence,
    runner_up
FROM listed, morph_explain(listed.word)
WHERE chosen OR probability >= 0.1
ORDER BY place, position;
