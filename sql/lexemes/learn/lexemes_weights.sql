-- The three classifiers that were fitted once across languages, as boosted trees.
-- Row: a node of a tree. Each node comes before its left branch, and that before its right branch.
--   classifier: pair, merge or lemma
--   tree: the tree's number
--   evidence: what the node asks about; NULL for a leaf
--   value: the node's threshold, or what the leaf adds to the log odds
--   missing_left: whether missing evidence goes to the left
--   left_leaves: a mask with a bit for each leaf under the node's left branch; `kernels/lexemes/trees.py` explains its
--     use
CREATE TEMP TABLE lexemes_weights (
    classifier VARCHAR, tree INTEGER, evidence VARCHAR, value FLOAT, missing_left BOOLEAN, left_leaves INTEGER
);
