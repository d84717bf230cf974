-- A logistic classifier of cuts by the letters around them, trained on the chains' own cuts.
-- It carries a cut to words whose stem is unknown, and outvotes one that few like words share.
-- Row: one view of a position, from `morph_letter_views`. The row `|` is the bias.
--   letters: the letters around the position, with | in its place
--   weight: what they add to the log odds of a cut
--   adjustment: what annotations add to the log odds of the final probability; 0 without them
-- Example: FROM morph_cut_letters ORDER BY weight DESC LIMIT 10
-- Kernel: chains.letters.train
CREATE TABLE morph_cut_letters (letters VARCHAR, weight DECIMAL(4, 2), adjustment DECIMAL(4, 2));
