-- The rewrites that unseen words follow: those that lead to the lemmas if `morph__is_fluent`, and else the learnt ones.
-- Corrections teach none, since they reach only a word's own forms.
-- Row: a rewrite at one edge, such as ies to y in the words that end in -ties.
--   at_start: whether the edge is a beginning
--   edge: its letters, with syllable signs taken apart
--   taken: how many letters are taken off that end. If they are more than the edge has, any letters will do
--   put: the letters that are put there
--   percent: the percentage of the words with this edge that take the rewrite
--   is_guess: whether it is the one to take if no rewrite leads to a known word, unless a longer edge has its own
-- Example: FROM morph__rewrites WHERE is_guess AND taken > 0 ORDER BY length(edge), percent DESC LIMIT 10
CREATE TABLE morph__rewrites AS
-- More words than these take longer, and are less often right.
WITH to_lemmas AS (
    SELECT word, shown AS target, certainty > 50 AS is_sure
    FROM lexicon_lemmas
    WHERE morph__is_fluent() AND certainty IS NOT NULL AND coalesce(host, word) = word
    ORDER BY source <> 'answer', count DESC, word
    LIMIT 40000
)

FROM (FROM lexemes_rewrites_of('to_lemmas') WHERE morph__is_fluent() UNION ALL FROM morph__learnt_rewrites WHERE NOT morph__is_fluent())
ORDER BY ALL;
