-- What turns a word into another: the letters taken off and put on at each side of the part that is kept. That is their
-- shared start if it is most of the shorter one, and else their longest shared run. sagen becomes gesagt by putting ge at
-- the start, and t for en at the end.
-- Example: SELECT morph__edit('sagen', 'gesagt')
CREATE MACRO morph__edit(word, other) AS
-- morphdb/learning/kernels/lexicon/edits.py repeats this macro in numpy. A list of one gives `kept` a name (see `morph__cut`).
list_transform(
    [CASE
        WHEN starts_with(other, word) THEN word
        WHEN starts_with(word, other) THEN other
        WHEN starts_with(other, left(word, least(length(word), length(other)) // 2 + 1)) THEN left(word, morph__shared_start(other, word))
        WHEN contains(word, other) THEN other
        ELSE list_max(list_transform(range(1, length(word) + 1), lambda start: list_max(list_transform(
            range(length(word) - start + 2),
            lambda size: CASE WHEN contains(other, substr(word, start, size)) THEN {'size': size, 'earliness': -start, 'part': substr(word, start, size)} END
        ))))['part']
    END],
    lambda kept: {
        'start_taken': left(word, strpos(word, kept) - 1),
        'start_put': left(other, strpos(other, kept) - 1),
        'inner_taken': '',
        'inner_put': '',
        'end_taken': substr(word, strpos(word, kept) + length(kept)),
        'end_put': substr(other, strpos(other, kept) + length(kept))
    }
)[1];
