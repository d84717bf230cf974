-- The rules, with the evidence that is the same for all their pairs. The evidence names no letter, so that it means the
-- same in any language. It looks for three signs of inflection: the rule relates many words, nearly every frequent word
-- has the partner that it predicts, and the counts of the two words keep a steady ratio.
-- Row: a rule.
--   rule_id: its rank by weight, from 0
--   swap_id: its swap, as in `lexemes_changed_pairs`
--   change_id: its second change, or 0
--   rule: the rule as people read it, such as -ies/-y
--   pairs: how many pairs it relates
--   weight: its pairs, each counted by the weight of its core
--   strength: the log of its weight divided by that of the heaviest rule
--   reach: the log of its weight divided by the number of words
--   swap_strength: the `strength` of its swap, with any marks or none
--   change_strength: the log share of all rules' weight that those with its second change have
--   change_share: the log of its weight divided by that of its swap
--   change_place: 0 for no second change, 1 for marks, 2 inside the word, 3 for a doubling, 4 at the other end
--   end_share: how much of the main swaps' weight is at the same end of the word as its own swap
--   changes: 0 for a swap, 1 for a second change, 2 for both
--   position_spread: the standard deviation of the second change's position; low for an infix, which keeps to one place
--   count_correlation: how well the log counts of the two sides correlate
--   count_ratio: the mean log ratio of the marked word's count to the plain word's
--   ratio_spread: the standard deviation of that log ratio
--   marked_cover: the log share of the words with the marked affix that are in a pair
--   plain_cover: the same for the plain affix
--   marked_paired: the share of the frequent words with the marked affix that are in a pair
--   plain_paired: the same for the plain affix
--   marked_reach: the log of the marked affix's weight divided by the number of words
--   plain_reach: the same for the plain affix
--   marked_parting: the marked affix's `parting_share`
--   plain_parting: the same for the plain affix
--   marked_frequency: the mean log count of the words with the marked affix, less that of all words
--   marked_as_word: the `word_rank` of the marked affix. A frequent word is more likely a part of compounds
--   plain_as_word: the same for the plain affix
--   change_length: the letters of the second change
--   marked_length: the characters of the marked affix
--   plain_length: the same for the plain affix
CREATE TEMP TABLE lexemes_rules AS
WITH logs AS MATERIALIZED (
    SELECT word_id, ln(count) AS log_count, lexemes_is_frequent(word_id) AS is_frequent FROM lexemes_words
),

everything AS (
    SELECT count(*) AS all_words, avg(log_count) AS usual_log_count FROM logs
),

counted AS (
    SELECT
        swap_id,
        change_id,
        count(*)::INTEGER AS pairs,
        sum(core_weight) / 1000 AS weight,
        stddev(position) FILTER (change_id > 0) AS position_spread,
        covar_pop(one.log_count, other.log_count) / nullif(round(stddev_pop(one.log_count) * stddev_pop(other.log_count), 6), 0) AS count_correlation,
        avg(one.log_count - other.log_count) AS count_ratio,
        stddev(one.log_count - other.log_count) AS ratio_spread,
        count(*) FILTER (one.is_frequent) AS frequent_marked,
        count(*) FILTER (other.is_frequent) AS frequent_plain
    FROM lexemes_related
    JOIN logs AS one ON one.word_id = marked
    JOIN logs AS other ON other.word_id = plain
    GROUP BY swap_id, change_id
    HAVING lexemes_is_attested(sum(core_weight) / 1000, count(*)) AND (change_id = 0 OR pairs >= 3)
)

SELECT
    (row_number() OVER (ORDER BY counted.weight DESC, counted.swap_id, change_id) - 1)::INTEGER AS rule_id,
    counted.swap_id,
    change_id,
    concat_ws(
        ' with ',
        lexemes_rule_name(change.place, change.marked_letters, change.plain_letters),
        lexemes_rule_name(CASE WHEN swap.at_start THEN 'start' WHEN NOT swap.at_start THEN 'end' END, marked.affix, plain.affix)
    ) AS rule,
    pairs,
    counted.weight::FLOAT AS weight,
    ln(counted.weight / max(counted.weight) OVER ())::FLOAT AS strength,
    ln(counted.weight / all_words)::FLOAT AS reach,
    ln(swap.weight / max(counted.weight) OVER ())::FLOAT AS swap_strength,
    CASE WHEN change_id > 0 THEN ln(sum(counted.weight) OVER (PARTITION BY change_id) / sum(counted.weight) OVER ()) END::FLOAT AS change_strength,
    CASE WHEN change_id > 0 THEN ln(counted.weight / swap.weight) END::FLOAT AS change_share,
    coalesce(list_position(['marks', 'inside', 'doubled'], change.place), 4 * sign(change_id))::FLOAT AS change_place,
    (CASE WHEN swap.at_start THEN prefix_share WHEN NOT swap.at_start THEN 1 - prefix_share END)::FLOAT AS end_share,
    ((change_id > 0)::INTEGER + (change_id > 0 AND counted.swap_id <> 0)::INTEGER)::FLOAT AS changes,
    round(position_spread, 3)::FLOAT AS position_spread,
    round(count_correlation, 3)::FLOAT AS count_correlation,
    round(count_ratio, 3)::FLOAT AS count_ratio,
    round(ratio_spread, 3)::FLOAT AS ratio_spread,
    ln(pairs / marked.words)::FLOAT AS marked_cover,
    ln(pairs / plain.words)::FLOAT AS plain_cover,
    (frequent_marked / (marked.frequent_words + 2))::FLOAT AS marked_paired,
    (frequent_plain / (plain.frequent_words + 2))::FLOAT AS plain_paired,
    ln(marked.weight / all_words)::FLOAT AS marked_reach,
    ln(plain.weight / all_words)::FLOAT AS plain_reach,
    marked.parting_share::FLOAT AS marked_parting,
    plain.parting_share::FLOAT AS plain_parting,
    round(marked.log_count - usual_log_count, 3)::FLOAT AS marked_frequency,
    marked.word_rank::FLOAT AS marked_as_word,
    plain.word_rank::FLOAT AS plain_as_word,
    CASE WHEN change.place <> 'marks' THEN length(change.marked_letters || change.plain_letters) END::FLOAT AS change_length,
    length(marked.affix)::FLOAT AS marked_length,
    length(plain.affix)::FLOAT AS plain_length
FROM counted
LEFT JOIN lexemes_changes AS change USING (change_id)
LEFT JOIN lexemes_edge_rules AS swap ON swap.swap_id = abs(counted.swap_id)
LEFT JOIN lexemes_affixes AS marked ON marked.affix_id = CASE WHEN counted.swap_id > 0 THEN marked_affix ELSE plain_affix END
LEFT JOIN lexemes_affixes AS plain ON plain.affix_id = CASE WHEN counted.swap_id > 0 THEN plain_affix ELSE marked_affix END
CROSS JOIN everything
CROSS JOIN morph__direction
ORDER BY rule_id;
