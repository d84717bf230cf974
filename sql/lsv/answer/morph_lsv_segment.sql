-- A word's morphs by letter successor variety. An unseen word goes through the cautious and the plain trie.
-- Example: SELECT morph_lsv_segment('unkindly')
CREATE MACRO morph_lsv_segment(w) AS (
    WITH asked AS (SELECT morph_normalise(w) AS form),

    cautious_nodes AS (FROM morph__lsv_cautious_trie),

    plain_nodes AS (FROM morph__lsv_plain_trie),

    looked_up AS (
        SELECT
            form,
            morphs AS stored,
            CASE WHEN morphs IS NULL AND length(form) <= $max_word_length THEN [form] END AS unseen
        FROM asked
        LEFT JOIN morph__lsv_words ON word = form
    ),

    cautious AS (SELECT form, stored, morph__lsv_classify(unseen, 'cautious_nodes') AS so_far FROM looked_up)

    SELECT coalesce(stored, morph__lsv_classify(so_far, 'plain_nodes'), [form]) FROM cautious WHERE form IS NOT NULL
);
