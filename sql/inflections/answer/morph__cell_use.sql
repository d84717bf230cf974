-- What tells whether a lemma that lacks a form lacks it by chance.
-- Row: a cell of a paradigm.
--   paradigm_id: the paradigm
--   cell: the name of the cell
--   share: the usual share of this form among the uses of a common lemma
--   endings: the last two letters of the lemmas that often have it
CREATE TABLE morph__cell_use AS
WITH pairs AS MATERIALIZED (
    SELECT paradigm_id, cell, right(base, 2) AS ending, uses, coalesce(forms.count, 0) AS count
    FROM (SELECT base, max(uses) AS uses FROM inflections_sample GROUP BY base)
    JOIN inflections_classes USING (base)
    JOIN morph__cells USING (paradigm_id)
    LEFT JOIN (SELECT base, edit, count FROM inflections_sample) AS forms USING (base, edit)
),

cells AS (
    SELECT paradigm_id, cell, avg(sign(count)) AS rate, round(coalesce(median(count / uses) FILTER (uses >= 30), 0), 4) AS share FROM pairs GROUP BY ALL
)

SELECT paradigm_id, cell, share, coalesce(list(ending ORDER BY ending) FILTER ((filled + rate) / (lemmas + 1) >= 0.33), []) AS endings
FROM (SELECT paradigm_id, cell, ending, sum(sign(count)) AS filled, count(*) AS lemmas FROM pairs GROUP BY ALL)
JOIN cells USING (paradigm_id, cell)
GROUP BY paradigm_id, cell, share
ORDER BY paradigm_id, cell;
