-- Two logistic classifiers of cuts, by the letters after a position and by those before it, trained on the chains' cuts.
-- They carry a cut to words whose stem is unknown, and outvote one that few like words share.
-- Row: one view of a position, from `morph__letter_views`. The rows `|` and `/` hold for every position.
--   letters: the letters, with | or / in the place of the position
--   weight: what they add to the log odds of a cut
-- Example: FROM morph__cut_letters ORDER BY weight DESC LIMIT 10
-- Kernel: cuts.letters.train
CREATE TABLE morph__cut_letters (letters VARCHAR, weight DECIMAL(4, 2));
