-- The SEGMENT procedure: the rules that relate two words vote, by weight, for the stem. Only a rule
-- that votes for a winning stem is kept, so creat+ed, creat+ing keeps s/ed$/ing/ and not s/ted$/ting/.
-- Row: a rule that is kept.
--   rule: the substitution
--   weight: its hubs-and-authorities weight
CREATE TEMP TABLE automaton_culled AS
WITH votes AS (
    SELECT
        least(from_word, to_word) AS word,
        greatest(from_word, to_word) AS other_word,
        stem,
        list(rule) AS voters,
        sum(weight::DECIMAL(18, 15)) AS score
    FROM automaton_links
    JOIN automaton_weights USING (rule)
    GROUP BY ALL
),

winners AS (
    FROM votes
    QUALIFY row_number() OVER (PARTITION BY word, other_word ORDER BY score DESC, length(stem) DESC, stem) = 1
)

SELECT rule, weight FROM automaton_weights WHERE rule IN (SELECT unnest(voters) FROM winners);
