-- The weights of the two letter classifiers, which are logistic regressions trained on the chains' cuts. One judges a
-- position by the letters after it, and the other by those before it. They carry a cut over to a word whose stem is
-- unknown, such as zorb|ing, and outvote a cut that few words with the same letters have.
-- Row: a run of letters beside a position, from `morph__letter_views`. The rows `|` and `/` apply to every position.
--   letters: the letters, with | or / in the place of the position
--   weight: what they add to the log odds of a cut
-- Example: FROM morph__cut_letters ORDER BY weight DESC LIMIT 10
-- Kernel: cuts.letters.train
CREATE TABLE morph__cut_letters (letters VARCHAR, weight DECIMAL(4, 2));
