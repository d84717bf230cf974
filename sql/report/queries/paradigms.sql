-- A row is a paradigm with all its cells, the largest first. Each cell has the forms of the same few lemmas.
WITH cells AS MATERIALIZED (
    SELECT paradigm, cell, affix FROM morph__cells JOIN morph__paradigms USING (paradigm_id)
    UNION ALL
    -- A paradigm's name starts with the affix of its lemma.
    SELECT paradigm, 'lemma', split_part(paradigm, ', ', 1) FROM morph__paradigms
),

-- A form is plain if it shows its affix, as walked does and took does not.
filled AS MATERIALIZED (
    SELECT
        paradigm, cell, lemma,
        arg_max(word, (count, word)) AS form,
        max(count) AS uses,
        ends_with(form, ltrim(affix, '-')) OR starts_with(form, rtrim(affix, '-')) AS is_plain
    FROM places
    JOIN cells USING (paradigm, cell)
    GROUP BY paradigm, cell, affix, lemma
),

-- The examples have the most cells filled, and of those they are the ones whose rarest form is commonest.
examples AS (
    SELECT paradigm, lemma, row_number() OVER (PARTITION BY paradigm ORDER BY count(*) + count_if(is_plain) DESC, min(uses) DESC, lemma) AS place
    FROM filled
    GROUP BY paradigm, lemma
    QUALIFY place <= 3
),

sizes AS (
    SELECT paradigm, cell, count(*) AS size, arg_max(form, (is_plain, uses, form)) AS example FROM filled GROUP BY paradigm, cell
),

tabled AS (
    SELECT paradigm, cell, affix, size, example, list(form ORDER BY place) AS forms
    FROM cells
    JOIN sizes USING (paradigm, cell)
    JOIN examples USING (paradigm)
    LEFT JOIN filled USING (paradigm, cell, lemma)
    GROUP BY ALL
)

SELECT
    paradigm,
    lemmas,
    list({'cell': cell, 'affix': affix, 'size': size, 'example': example, 'forms': forms} ORDER BY cell <> 'lemma', affix) AS cells
FROM tabled
JOIN (SELECT paradigm, count(DISTINCT lemma) AS lemmas FROM places GROUP BY paradigm) USING (paradigm)
GROUP BY paradigm, lemmas
ORDER BY sum(size) DESC, paradigm;
