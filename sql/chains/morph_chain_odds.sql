-- What the chains make of one normalised word that is not a known form.
-- Row: the one result.
--   chain_odds: the probability of a cut after each character but the last
--   head: the rightmost known form of the likeliest analysis, if it has one
--   root: what is left of the likeliest analysis before its first cut
-- Example: FROM morph_chain_odds('refinancings')
CREATE MACRO morph_chain_odds(w) AS TABLE
WITH asked AS MATERIALIZED (
    SELECT w AS word
),

parses AS MATERIALIZED (
    SELECT parse.* FROM asked, morph_parses(asked.word) AS parse
),

-- An analysis has its own cuts, and those inside its known forms.
votes AS (
    SELECT unnest(cuts) AS position, share FROM parses
    UNION ALL
    SELECT
        unnest(range(parent.start + 1, parent.stop)),
        share * unnest(chain_odds[:parent.stop - parent.start - 1])
    FROM (SELECT share, unnest(parents) AS parent FROM parses)
    JOIN morph_parents ON form = parent.form
),

totals AS (
    SELECT list(position) AS positions, list(share) AS shares
    FROM (SELECT position, sum(share::DECIMAL(9, 6)) AS share FROM votes GROUP BY position)
),

likeliest AS (
    SELECT max({'share': share, 'head': parents[1].form, 'first_cut': list_min(cuts)}) AS best FROM parses
)

SELECT
    list_transform(range(1, length(word)), lambda cut: coalesce(shares[list_position(positions, cut)], 0)::DOUBLE) AS chain_odds,
    best.head AS head,
    left(word, coalesce(best.first_cut, length(word))) AS root
FROM asked, totals, likeliest;
