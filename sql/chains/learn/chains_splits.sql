-- Every way to cut a form in two.
-- Row: one cut of one form.
--   child: the form
--   count: the form's occurrences as a word
--   cut: the characters before the cut
--   before: the left part
--   after: the right part
--   left_id: the left part's id in `chains_forms`
CREATE TEMP TABLE chains_splits AS
WITH cuts AS (
    SELECT form_id AS child, count, cut::INTEGER AS cut, left(form, cut) AS before, substr(form, cut + 1) AS after
    FROM (SELECT *, unnest(range(1, length(form))) AS cut FROM chains_forms)
)

SELECT cuts.*, part.form_id AS left_id
FROM cuts
JOIN chains_forms AS part ON part.form = before
CROSS JOIN morph__direction
-- An apostrophe goes with the affix, unless it is a letter.
WHERE CASE
    WHEN is_prefixing THEN morph__may_cut(before[-1]) AND (after[1] <> '''' OR contains($word_characters, ''''))
    ELSE morph__may_cut(after) AND (before[-1] <> '''' OR contains($word_characters, ''''))
END;
