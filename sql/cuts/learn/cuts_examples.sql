-- What the letter classifiers learn from: the positions of evenly spaced training words, with the chains' verdict.
-- Row: a position.
--   after: the views of the letters after it
--   before: the views of the letters before it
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
