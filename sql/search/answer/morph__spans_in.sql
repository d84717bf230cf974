-- Where the tokens of one text stand. It serves `morph__marks`, and so cannot use the window of `morph__placed_passages`.
-- Row: a token, or a row of tied tokens.
--   sentence: the number of its sentence
--   position, tokens, start, finish: as in `morph__passage_spans`, but counted from the start of the text
--   morph__form: its form
--   carried: the argument `extra`. To read that from the caller's list for each token, DuckDB 1.4 would copy the text
-- Example: FROM morph__spans_in('She walked.', NULL)
CREATE MACRO morph__spans_in(text, extra) AS TABLE
SELECT sentence, tokens_before + place AS position, tokens, characters_before + start AS start, characters_before + finish AS finish, form AS morph__form, carried
FROM (
    SELECT * EXCLUDE (marked), unnest(morph__passage_spans(marked), recursive := true)
    FROM (
        SELECT
            carried, passage['sentence'] AS sentence, passage['marked'] AS marked, characters_so_far - passage['size'] AS characters_before,
            (marked_so_far - length(marked) - characters_before) // 2 AS tokens_before
        FROM (
            SELECT
                carried, unnest(passages) AS passage,
                unnest(morph__running_sums(list_transform(passages, lambda each: each['size']))) AS characters_so_far,
                unnest(morph__running_sums(list_transform(passages, lambda each: length(each['marked'])))) AS marked_so_far
            FROM (
                SELECT flatten(list_transform(morph__sentences(text), lambda typed, number: list_transform(
                    morph__passages(typed), lambda part: {'sentence': number, 'size': length(part), 'marked': morph__with_edges(part)}
                ))) AS passages, extra AS carried
            )
        )
    )
);
