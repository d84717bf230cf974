-- A lemma with an edit applied, or NULL if it lacks the letters that the edit takes. An inner change is made at the
-- last place where it can be. Letters that are only inserted go after the first `place` letters.
-- Example: SELECT morph__edited('wald', morph__inner_edit(morph__edit('haus', 'häuser')), NULL)
CREATE MACRO morph__edited(lemma, edit, place) AS
list_transform(
    [CASE WHEN starts_with(lemma, edit['start_taken']) AND ends_with(lemma, edit['end_taken'])
        THEN lemma[length(edit['start_taken']) + 1:length(lemma) - length(edit['end_taken'])]
    END],
    lambda core: edit['start_put'] || CASE
        WHEN edit['inner_taken'] <> '' THEN list_last(list_filter(
            list_transform(range(1, length(core) - length(edit['inner_taken'])), lambda before: CASE
                WHEN starts_with(core[before + 1:], edit['inner_taken'])
                THEN core[:before] || edit['inner_put'] || core[before + length(edit['inner_taken']) + 1:]
            END),
            lambda changed: changed IS NOT NULL
        ))
        WHEN edit['inner_put'] <> '' THEN core[:place] || edit['inner_put'] || core[place + 1:]
        ELSE core
    END || edit['end_put']
)[1];
