-- A text with plain letters for ligatures, full-width letters and other presentation forms.
-- The `word_characters` stay, as a lowered digit for a tone must.
-- The chillus of Malayalam and the khanda ta of Bengali, once written with a joiner, get their own characters.
-- Example: SELECT morph__plain_letters('ofﬁces')
CREATE MACRO morph__plain_letters(text) AS
list_aggregate(list_transform(
    morph__parted(
        text,
        '[µĲĳĿŀſǄ-ǌǱ-ǳϐϑϕϖϰϱϴϵ₀-₉\x{2102}-\x{2134}\x{FB00}-\x{FDF9}\x{FE70}-\x{FEFC}\x{FF01}-\x{FF9F}\x{1D400}-\x{1D7FF}]|[ണനരലളകত][\x{0D4D}\x{09CD}]\x{200D}'
    ),
    lambda part, place: CASE WHEN place % 2 = 0 AND NOT contains($word_characters, part) THEN morph__plain_letter(part) ELSE part END
), 'string_agg', '');
