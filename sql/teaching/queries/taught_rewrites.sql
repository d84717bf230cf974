-- The rows of `morph__rewrites` that lead to the lemmas in `teaching_examples`.
SELECT at_start, edge, taken::TINYINT AS taken, put, max(percent)::TINYINT AS percent, bool_or(is_guess) AS is_guess
FROM (
    SELECT rewrites.*
    FROM lexemes_rewrites_of('teaching_examples') AS rewrites, morph__alphabet
    WHERE lexemes_is_settled(put, letters, swaps)
    UNION ALL
    SELECT unnest([false, true]), '', 0, '', 1, false
)
GROUP BY at_start, edge, taken, put
ORDER BY at_start, edge, taken, put;
