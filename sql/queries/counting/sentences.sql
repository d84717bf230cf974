-- Cuts lines into sentences of single-spaced chunks. A row is one sentence, as written.
-- Line ends and sentence ends count alike, so the counts do not depend on how text is cut into lines.
WITH spaced AS (
    -- Plain single spaces are left unmatched, which makes this several times faster.
    SELECT regexp_replace(
        ' ' || text,
        '[ \x00-\x1F\x7F\x85\xA0\x{1680}\x{2000}-\x{200B}\x{2028}\x{2029}\x{202F}\x{205F}\x{3000}][ \x00-\x1F\x7F\x85\xA0\xAD\x{1680}\x{2000}-\x{200B}\x{200E}\x{200F}\x{2028}-\x{202F}\x{205F}\x{2060}\x{3000}\x{FEFF}]+|[\x00-\x1F\x7F\x85\xA0\x{1680}\x{2000}-\x{200B}\x{2028}\x{2029}\x{202F}\x{205F}\x{3000}]',
        ' ',
        'g'
    ) AS text
    FROM lines
),

cut AS (
    SELECT unnest(regexp_extract_all(text, '[^ ].*?(?:[.!?…।॥؟۔։።。]["''”“’»«)\]]* |$)', 0)) AS sentence
    FROM spaced
)

SELECT rtrim(sentence, ' ') AS sentence FROM cut;
