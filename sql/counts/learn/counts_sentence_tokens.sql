-- The sampled sentences as running tokens. Not stored: a model does not hold its corpus.
-- Row: one token of one distinct sentence.
--   sentence: a number for the sentence, the same in every run
--   position: rises along the sentence, with gaps
--   id: the token
CREATE TEMP TABLE counts_sentence_tokens AS FROM counts_running_tokens;
