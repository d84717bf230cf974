-- The last letters that a guessed stem drops, because the guesses for the forms of one word often disagree on them.
-- Nothing shows whether vaping comes from vap or from vape. So a guessed stem loses its e, and both words get vap. In a
-- prefixing language these are first letters.
-- Row: a rewrite at the end where the language changes most. The columns are those of `morph__rewrites`.
CREATE TEMP TABLE lexemes_loose_edges AS
WITH votes AS MATERIALIZED (
    SELECT head, is_prefixing AS at_start, morph__letters(key, syllables) AS key, head = lexemes_votes.key AS is_head
    FROM lexemes_votes, morph__direction
    WHERE head IN (SELECT head FROM lexemes_grouped WHERE is_base AND members > 1)
        -- A guess that is a word is mostly a form that was left as it is, and shows no doubt about the base.
        AND (is_head OR lexemes_votes.key NOT IN (SELECT word FROM lexemes_grouped))
),

-- Where two guesses for a group differ in length by one letter, the longer is rewritten to the shorter: e to nothing,
-- ie to y, or gg to g.
disagreements AS (
    SELECT longer.head, longer.at_start, longer.key, taken::INTEGER AS taken, lexemes_edge(shorter.key, longer.at_start, taken - 1) AS put
    FROM votes AS longer
    JOIN votes AS shorter ON shorter.head = longer.head AND length(shorter.key) = length(longer.key) - 1
    CROSS JOIN range(1, 3) AS sizes (taken)
    WHERE (longer.is_head OR shorter.is_head) AND morph__rewrite_end(longer.key, longer.at_start, taken, put) = shorter.key
    QUALIFY taken = min(taken) OVER (PARTITION BY longer.head, longer.key, shorter.key)
),

edges AS (
    SELECT lexemes_edge(key, at_start, size) AS edge, count(DISTINCT head) AS groups FROM votes, range(1, 3) AS sizes (size) GROUP BY edge
),

loose AS (
    SELECT at_start, edge, taken, put, count(DISTINCT head) AS split_groups
    FROM (SELECT *, lexemes_edge(key, at_start, size) AS edge FROM disagreements JOIN range(1, 3) AS sizes (size) ON size >= taken)
    JOIN edges USING (edge)
    GROUP BY at_start, edge, taken, put, groups
    -- The guesses must disagree in a good share of the groups with this edge, or the rewrite would join more wrong
    -- words than right ones.
    HAVING split_groups >= greatest(5, 0.1 * groups)
)

SELECT at_start, edge, taken, put FROM loose QUALIFY row_number() OVER (PARTITION BY edge ORDER BY split_groups DESC, taken, put) = 1;
