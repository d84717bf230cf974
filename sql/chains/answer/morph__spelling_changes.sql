-- The spelling changes that a parent undergoes before a suffix, such as y to i in carri|ed.
-- Row: a change before one suffix.
--   suffix: the suffix
--   was: the parent's letters
--   becomes: the child's letters
--   inside: whether the letter is inside the parent, as in häus|er, and not at its end
--   probability: how often a parent with that last letter changes so before this suffix
--   uses: how many forms are expected to show it
-- Example: FROM morph__spelling_changes ORDER BY uses DESC LIMIT 10
-- Kernel: chains.estimate.estimate
CREATE TABLE morph__spelling_changes (
    suffix VARCHAR, was VARCHAR, becomes VARCHAR, inside BOOLEAN, probability FLOAT, uses FLOAT
);
