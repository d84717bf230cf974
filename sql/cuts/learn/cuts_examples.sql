-- The examples that the letter classifiers learn from: each position in a sample of words, with the chains' probability
-- of a cut there. The sample takes every nth word in alphabetical order.
-- Row: a position.
--   after: the runs of letters after it, from `morph__letter_views`
--   before: the runs of letters before it, likewise
--   probability: the chains' probability of a cut there
CREATE TEMP TABLE cuts_examples AS
WITH sampled AS (
    SELECT form, chain_probabilities
    FROM morph__parents
    WHERE is_word
    QUALIFY (row_number() OVER (ORDER BY form) - 1) % (1 + sum(len(chain_probabilities)) OVER () // $LETTER_EXAMPLES) = 0
),

positions AS (
    SELECT form, generate_subscripts(chain_probabilities, 1) AS position, unnest(chain_probabilities) AS probability FROM sampled
),

surrounded AS (
    SELECT morph__surroundings(form, position, 'after') AS ahead, morph__surroundings(form, position, 'before') AS behind, probability
    FROM positions
    ORDER BY form, position
)

SELECT morph__letter_views(ahead, 'after') AS after, morph__letter_views(behind, 'before') AS before, probability FROM surrounded;
