-- An edit as a grammar would write its affix: -ed, ge-…-t, -um- or -er (a→ä). `opening` and `closing` are the affixes
-- of the lemma. If that ends in -er, then parler gives parle by the affix -e, although the edit only takes an r.
-- Example: SELECT morph__edit_name(morph__edit('parler', 'parle'), '', 'er')
CREATE MACRO morph__edit_name(edit, opening, closing) AS
list_transform(
    [{
        'edges': nullif(concat_ws(
            '…',
            nullif(edit['start_put'] || substr(opening, length(edit['start_taken']) + 1), '') || '-',
            '-' || nullif(left(closing, greatest(length(closing) - length(edit['end_taken']), 0)) || edit['end_put'], '')
        ), ''),
        'inside': CASE
            WHEN edit['inner_taken'] <> '' THEN edit['inner_taken'] || '→' || coalesce(nullif(edit['inner_put'], ''), '∅')
            WHEN edit['inner_put'] <> '' THEN '-' || edit['inner_put'] || '-'
        END
    }],
    lambda parts: coalesce(parts['edges'] || ' (' || parts['inside'] || ')', parts['edges'], parts['inside'], '∅')
)[1];
