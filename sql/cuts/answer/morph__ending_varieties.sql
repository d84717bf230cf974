-- How freely each ending combines: many different letters stand before -ness, and hardly any but n before -ess.
-- Row: an ending of several training words, as the chains see it (see `morph__inward`).
--   ending: its letters
--   variety: the entropy of the letter before it, in nats
CREATE TABLE morph__ending_varieties AS
SELECT right(form, size) AS ending, round(entropy(form[-size - 1]) * ln(2), 1)::DECIMAL(3, 1) AS variety
FROM morph__parents, range(1, $LONGEST_SUFFIX + 1) AS sizes (size)
WHERE is_word AND size < length(form)
GROUP BY ending
HAVING count(*) >= $LEAST_ENDING_WORDS AND variety > 0
ORDER BY ending;
