-- Whether each token is tied to the one before it. `parts` are a text's gaps and tokens in turn, from `morph__parted`.
-- Example: SELECT morph__are_tied(['', 'an', ' ', 'e', '-', 'mail', ''])
CREATE MACRO morph__are_tied(parts) AS
list_transform(range(1, len(parts) - 1, 2), lambda gap: CASE
    WHEN gap = 1 OR parts[gap] IN ('', ' ') THEN false
    -- A sign between digits makes a fraction, a date or a range: 1-5 is not 15. A number in brackets is a footnote.
    WHEN left(parts[gap + 1], 1) BETWEEN '0' AND '9' AND (right(parts[gap - 1], 1) BETWEEN '0' AND '9' OR contains(parts[gap], '[')) THEN false
    ELSE regexp_full_match(right(parts[gap - 1], 1) || parts[gap] || left(parts[gap + 1], 1), morph__tie_pattern())
END);
