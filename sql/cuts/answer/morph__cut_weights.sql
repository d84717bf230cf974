-- How much each kind of evidence in `morph__cut_evidence` adds to the log odds of a cut. Fitted once across languages.
-- Row: a kind of evidence.
--   evidence: its column, or `bias` for the log odds that every position starts from
--   weight: what one unit of it adds
-- Example: FROM morph__cut_weights
CREATE TABLE morph__cut_weights (evidence VARCHAR, weight DOUBLE);
