-- What the annotations teach about the cuts of other words. It is empty if none were given.
-- Row: a run of letters beside a position, from `morph__letter_views`.
--   letters: the letters, with | or / in the place of the position
--   weight: what they add to the final log odds of a cut
-- Kernel: cuts.letters.adjust
CREATE TABLE morph__cut_adjustments (letters VARCHAR, weight DECIMAL(4, 2));
