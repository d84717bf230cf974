-- How likely each affix is to be added.
-- Row: an affix. The one row of kind `compound` has no letters, and stands for any second parent.
--   affix: its letters, or its name in `morph__insertions`
--   kind: suffix, prefix, infix, reduplication or compound
--   probability: the probability that a form is made by adding it
--   uses: how many words are expected to be made by adding it
--   inner_cuts: where a suffix that is made of several is cut again, as -ers is after 2 characters
-- Kernel: chains.estimate.estimate
CREATE TABLE morph__affix_probabilities (affix VARCHAR, kind VARCHAR, probability FLOAT, uses FLOAT, inner_cuts INTEGER[]);
