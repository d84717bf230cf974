-- The beginnings and endings that are common enough to be part of a rule, such as ies in policies. Only the words in
-- which the rest is a core of `lexemes_cores` add to an affix's weight.
-- Row: a candidate affix, or the empty one.
--   affix_id: its number; shorter and commoner ones come first
--   at_start: whether it is at the start of the word
--   affix: its letters
--   words: how many words have these letters there
--   frequent_words: how many of those are in the most frequent eighth of all words
--   parting_share: the share of all the words with these letters in which the rest is such a core
--   weight: the number of words in which it is, each weighted by the weight of its core
--   log_count: the mean log count of those words
--   word_rank: its rank by count, if it is also a word
CREATE TEMP TABLE lexemes_affixes AS
WITH counted AS (
    SELECT
        at_start,
        affix,
        count(*)::INTEGER AS words,
        (count(*) FILTER (lexemes_is_frequent(word_id)))::INTEGER AS frequent_words,
        count(core_id) / count(*) AS parting_share,
        sum(core_weight) / 1000 AS weight,
        round(avg(ln(count)), 3) AS log_count
    FROM lexemes_splits
    LEFT JOIN lexemes_cores USING (at_start, core)
    GROUP BY at_start, affix
    HAVING lexemes_is_attested(sum(core_weight) / 1000, count(core_id))
)

SELECT (row_number() OVER (ORDER BY length(affix), weight DESC, at_start, affix))::INTEGER AS affix_id, counted.*, word_id + 1 AS word_rank
FROM counted
LEFT JOIN lexemes_words ON letters = affix;
