-- An edit read as a change of up to two letters inside the word, or NULL if it cannot be. From Haus to Häuser,
-- `morph__edit` puts hä for ha at the start. This keeps the h and puts ä for a, which also fits Wald and Wälder.
-- Example: SELECT morph__inner_edit(morph__edit('haus', 'häuser'))
CREATE MACRO morph__inner_edit(edit) AS
-- `gap` is the number of letters taken and the number put. The reading that keeps the most letters wins.
list_max(list_transform([[1, 1], [0, 1], [1, 0], [1, 2], [2, 1], [0, 2], [2, 2], [2, 0]], lambda gap: CASE
    WHEN length(edit['start_taken']) > gap[1] AND length(edit['start_put']) > gap[2]
        AND ends_with(edit['start_put'][:-1 - gap[2]], edit['start_taken'][:-1 - gap[1]])
        THEN {'kept': length(edit['start_taken']) - gap[1], 'smallness': -gap[2], 'edit': {
            'start_taken': '',
            'start_put': left(edit['start_put'], length(edit['start_put']) - gap[2] - length(edit['start_taken']) + gap[1]),
            'inner_taken': right(edit['start_taken'], gap[1]),
            'inner_put': right(edit['start_put'], gap[2]),
            'end_taken': edit['end_taken'],
            'end_put': edit['end_put']
        }}
    WHEN edit['end_taken'][gap[1] + 1] = nullif(edit['end_put'][gap[2] + 1], '') THEN list_transform(
        [morph__shared_start(edit['end_taken'][gap[1] + 1:], edit['end_put'][gap[2] + 1:])],
        lambda kept: {'kept': kept, 'smallness': -gap[2], 'edit': {
            'start_taken': edit['start_taken'],
            'start_put': edit['start_put'],
            'inner_taken': left(edit['end_taken'], gap[1]),
            'inner_put': left(edit['end_put'], gap[2]),
            'end_taken': edit['end_taken'][gap[1] + kept + 1:],
            'end_put': edit['end_put'][gap[2] + kept + 1:]
        }}
    )[1]
END))['edit'];
