-- The likeliest link of each form that is a word, or that words are built on. Roots have none.
-- Row: a form with its parent.
--   form: the child
--   kind: suffix, prefix, infix, reduplication or compound
--   affix: what the link adds, as in `morph__affix_probabilities`
--   cut: the number of characters before the cut that the link makes
--   parent: the parent; in a compound, the right one
--   probability: the link's share among all analyses of the form
-- Kernel: chains.estimate.estimate
CREATE TABLE morph__links (form VARCHAR, kind VARCHAR, affix VARCHAR, cut INTEGER, parent VARCHAR, probability FLOAT);
