-- The stem of any normalised word, seen or not. `source` names a relation of one `word`.
-- If punctuation splits the word into pieces, only the last that is a word is stemmed: sea-gulls gives sea-gull.
-- Row: the one result; all NULL for NULL.
--   word: the word
--   stem: its stem
--   piece: the piece that was stemmed, if any
--   before: what stands before that piece
--   after: what stands after it
--   piece_stem: the stem of that piece
--   held_lemma: the lemma of that piece, if it is in `morph__stems`
--   relative: if it is not, the known word that the piece is a form of
-- Example: WITH asked AS (SELECT 'sea-gulls' AS word) FROM morph__stemming('asked')
CREATE MACRO morph__stemming(source) AS TABLE
-- morphdb/using/lookup/answers.py repeats this macro in Python.
WITH parted AS (
    SELECT word, pieces, list_max(list_transform(
        pieces, lambda piece, place: CASE WHEN length(piece) <= $max_word_length AND morph__is_word(piece) THEN place END
    )) AS head
    FROM (SELECT word, morph__pieces(word) AS pieces FROM query_table(source))
),

-- The whole word is looked up first, and then its `head`, which is the last piece that is a word.
looked_up AS MATERIALIZED (
    SELECT
        parted.word,
        CASE WHEN whole.stem IS NULL THEN pieces[head] ELSE parted.word END AS piece,
        coalesce(whole.stem, of_head.stem) AS held,
        coalesce(whole.lemma, of_head.lemma) AS held_lemma,
        CASE WHEN whole.stem IS NULL THEN array_to_string(pieces[:head - 1], '') END AS before,
        -- A last apostrophe, as in walkers', belongs to the ending and is dropped with it.
        CASE WHEN whole.stem IS NULL THEN array_to_string(list_filter(pieces[head + 1:], lambda piece: piece <> ''''), '') END AS after
    FROM parted
    LEFT JOIN morph__stems AS whole ON whole.word = parted.word
    LEFT JOIN morph__stems AS of_head ON of_head.word = CASE WHEN len(pieces) > 1 THEN pieces[head] END
),

missing AS MATERIALIZED (
    SELECT piece AS word FROM looked_up, morph__many_rows() WHERE held IS NULL AND piece IS NOT NULL
)

SELECT
    looked_up.word,
    CASE WHEN piece IS NULL THEN looked_up.word ELSE concat(before, coalesce(held, unseen.stem), after) END AS stem,
    piece,
    before,
    after,
    coalesce(held, unseen.stem) AS piece_stem,
    held_lemma,
    relative
FROM looked_up
LEFT JOIN morph__unseen_stems('missing') AS unseen ON unseen.word = piece;
