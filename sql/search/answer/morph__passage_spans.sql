-- Where the tokens and the rows of tied tokens stand in a passage, which has a NUL before and after each token. Each has the `place` of
-- its first token, the number of `tokens` if it is a row, the `start` of its first character, the `finish` after its last, and its `form`.
-- Example: SELECT morph__passage_spans(marked) FROM (SELECT morph__with_edges('She walked.') AS marked)
CREATE MACRO morph__passage_spans(marked) AS
flatten(list_transform(
    [{'parts': string_split(marked, chr(0)), 'edges': morph__edge_places(marked)}],
    lambda cut: list_transform(
        list_concat(
            list_transform(range(1, len(cut['edges']) // 2 + 1), lambda token: {'place': token, 'tokens': NULL::INTEGER, 'form': cut['parts'][2 * token]}),
            CASE WHEN regexp_matches(replace(marked, chr(0), ''), morph__tie_pattern()) THEN morph__tied_rows(cut['parts']) END
        ),
        lambda span: struct_insert(
            span,
            start := cut['edges'][2 * span['place'] - 1] - 2 * (span['place'] - 1),
            finish := cut['edges'][2 * (span['place'] + coalesce(span['tokens'], 1) - 1)] - 2 * (span['place'] + coalesce(span['tokens'], 1)) + 3
        )
    )
));
