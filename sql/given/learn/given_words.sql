-- The tokens that the user gave a class. A word with several labels takes its commonest.
-- Row: a token of the corpus that is in `given_user_clusters`.
--   id: the token
--   label: its class as written
--   cluster: the label's number, from 0 by falling size
CREATE TEMP TABLE given_words AS
WITH votes AS (
    SELECT morph_normalise(word) AS word, label, count(*) AS entries FROM given_user_clusters GROUP BY ALL
),

labelled AS (
    SELECT id, label, count
    FROM votes
    JOIN tokens USING (word)
    QUALIFY row_number() OVER (PARTITION BY id ORDER BY entries DESC, label) = 1
),

numbered AS (
    SELECT label, (row_number() OVER (ORDER BY sum(count) DESC, label) - 1)::INTEGER AS cluster
    FROM labelled
    GROUP BY label
)

SELECT id, label, cluster FROM labelled JOIN numbered USING (label) ORDER BY id;
