-- Which tokens each sampled sentence holds. The rows go straight to the kernel, so they are in memory only once.
-- Row: one token of one distinct sentence.
--   sentence: a number for the sentence, the same in every run
--   id: the token
CREATE TEMP VIEW meaning_occurrences AS SELECT sentence, id FROM counts_running_tokens WHERE sentence < $vector_sentences;
