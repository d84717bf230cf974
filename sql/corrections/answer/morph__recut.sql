-- A word's morphs, recut to agree with those of its relative `base` in the letters that the two share.
-- So for|est|s becomes forest|s once forest is one morph.
-- Example: SELECT morph__recut('forests', ['for', 'est', 's'], 'forest', ['forest'])
CREATE MACRO morph__recut(word, morphs, base, base_morphs) AS
-- A list of one names what is used often (see `morph__cut`): where the shared letters lie, and the word's own cuts.
list_transform(
    [{
        'start': greatest(strpos(word, base) - 1, 0),
        'size': CASE WHEN contains(word, base) THEN length(base) ELSE morph__shared_start(word, base) END,
        'own': morph__cuts_in(morphs)
    }],
    lambda shared: morph__cut(word, flatten([
        list_filter(shared['own'], lambda cut: cut <= shared['start'] OR cut >= shared['start'] + shared['size']),
        list_transform(list_filter(morph__cuts_in(base_morphs), lambda cut: cut < shared['size']), lambda cut: cut + shared['start']),
        -- A word that contains the whole base is cut at both ends of it. The second cut is left out if the word has one
        -- a letter later, as stopp|ed has for stop. It is also left out if the base ends in a morph of one letter,
        -- which may begin a longer one, as with Russian книг|а and книг|ам.
        CASE
            WHEN NOT contains(word, base) THEN []
            WHEN list_contains(shared['own'], shared['start'] + shared['size'] + 1) OR (len(base_morphs) > 1 AND length(base_morphs[-1]) = 1)
                THEN [shared['start']]
            ELSE [shared['start'], shared['start'] + shared['size']]
        END
    ]))
)[1];
