-- The three classifiers that were fitted once across languages, as boosted trees.
-- Row: a node of a tree, in the order of a walk from the left.
--   classifier: pair, merge or lemma
--   tree: the tree's number
--   evidence: what the node asks about; NULL for a leaf
--   value: the node's threshold, or what the leaf adds to the log odds
--   missing_left: whether missing evidence goes to the left
--   left_leaves: a bit for each leaf under the node's left branch
CREATE TEMP TABLE lexemes_weights (
    classifier VARCHAR, tree INTEGER, evidence VARCHAR, value FLOAT, missing_left BOOLEAN, left_leaves INTEGER
);
