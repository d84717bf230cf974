-- Which tokens each sentence holds. They are numbered by hash, so the first are a fair sample.
-- Row: one token of one distinct sentence.
--   sentence: a number for the sentence, the same in every run
--   id: the token
CREATE TEMP TABLE meaning_occurrences AS SELECT sentence, id FROM counts_running_tokens WHERE sentence < $vector_sentences;
