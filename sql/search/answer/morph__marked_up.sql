-- The HTML of a text's `morph__blocks` from `start` to before `finish`, with the `marks` that lie there.
-- Example: SELECT morph__marked_up(morph__blocks('She walked.'), [{'start': 5, 'finish': 11}], 1, 12)
CREATE MACRO morph__marked_up(blocks, marks, start, finish) AS
replace(list_aggregate(list_transform(range(1, len(marks) + 2), lambda place: concat(
    morph__escaped(morph__excerpt(blocks, coalesce(marks[place - 1]['finish'], start), coalesce(marks[place]['start'], finish))),
    CASE WHEN place <= len(marks) THEN '<mark>' || morph__escaped(morph__excerpt(blocks, marks[place]['start'], marks[place]['finish'])) || '</mark>' END
)), 'string_agg', ''), '</mark><mark>', '');
