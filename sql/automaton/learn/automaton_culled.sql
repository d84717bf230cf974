-- The rules that are kept by the SEGMENT procedure of Freitag (2005). Each rule that relates two words votes, with its
-- weight, for the stem that it implies, and a rule is kept if its stem wins for some pair. For created and creating the
-- stem creat wins, which keeps s/ed$/ing/ and not s/ted$/ting/.
-- Row: a rule that is kept.
--   rule: the substitution
--   weight: its weight in `automaton_weights`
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
