-- What turns a lemma into one of its forms: the letters taken off and put on at each side of the longest part that
-- they share. sagen becomes gesagt by putting ge at the start, and t for en at the end.
-- Example: SELECT morph__edit('sagen', 'gesagt')
CREATE MACRO morph__edit(lemma, form) AS
-- A list of one gives the shared part a name (see `morph__cut`).
list_transform(
    [CASE
        -- These two cases only save time.
        WHEN starts_with(form, lemma) THEN lemma
        WHEN starts_with(form, left(lemma, length(lemma) // 2 + 1)) THEN left(lemma, morph__shared_start(form, lemma))
        ELSE list_max(list_transform(range(1, length(lemma) + 1), lambda start: list_max(list_transform(
            range(length(lemma) - start + 2),
            lambda size: CASE WHEN contains(form, substr(lemma, start, size)) THEN {'size': size, 'earliness': -start, 'part': substr(lemma, start, size)} END
        ))))['part']
    END],
    lambda shared: {
        'start_taken': left(lemma, strpos(lemma, shared) - 1),
        'start_put': left(form, strpos(form, shared) - 1),
        'inner_taken': '',
        'inner_put': '',
        'end_taken': substr(lemma, strpos(lemma, shared) + length(shared)),
        'end_put': substr(form, strpos(form, shared) + length(shared))
    }
)[1];
