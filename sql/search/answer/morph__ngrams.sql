-- The overlapping runs of `size` characters, two or three, in one `kind` of script without spaces (see `morph__unspaced`).
-- Example: SELECT morph__ngrams('我在北京', 'syllables', 2)
CREATE MACRO morph__ngrams(text, kind, size) AS
flatten(list_transform(
    list_transform(regexp_extract_all(text, '[' || morph__unspaced(kind) || ']+'), lambda run: string_split(run, '')),
    lambda letters: list_transform(
        range(1, len(letters) - size + 2),
        lambda place: concat(letters[place], letters[place + 1], CASE WHEN size = 3 THEN letters[place + 2] END)
    )
));
