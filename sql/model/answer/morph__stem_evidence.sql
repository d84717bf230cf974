-- Why a normalised word has its stem, in words. `source` names a relation of one `word`.
-- Row: the one result.
--   stem: the stem
--   evidence: the reasons
-- Example: WITH asked AS (SELECT 'policies' AS word) FROM morph__stem_evidence('asked')
CREATE MACRO morph__stem_evidence(source) AS TABLE
WITH found AS MATERIALIZED (
    SELECT stemming.*, morph__host(piece, clitic_side) AS host
    FROM morph__stemming(source) AS stemming, morph__clitic_side
),

lemmatised AS (
    SELECT host AS word, coalesce(lemma, piece_stem) AS lemma FROM found LEFT JOIN morph__lexicon AS known ON known.word = piece_stem
)

SELECT
    found.stem,
    CASE
        WHEN corrected.stem IS NOT NULL THEN 'this stem was given by the user'
        WHEN own.source = 'correction' AND own.follows <> piece THEN format('it is a form of {}, and follows a correction', own.follows)
        WHEN own.source = 'correction' AND corrected.word IS NOT NULL THEN 'this stem follows from the morphs that were given by the user'
        WHEN own.source = 'correction' THEN 'a correction made it the stem of another word'
        WHEN given.lemma IS NOT NULL THEN format('the lemma {} was given by the user', given.lemma)
        WHEN piece IS NULL THEN 'this is no word'
        WHEN has_lemma THEN format('its lemma follows from the answers {}', answers)
        WHEN own.source = 'ranker' OR (own.word IS NULL AND morph__is_fluent())
            THEN coalesce('its lemma follows from answers such as ' || nullif(answers, ''), 'its lemma looks most like those in the answers')
        WHEN variant.usual IS NOT NULL OR (relative <> host AND morph__bare(relative) = morph__bare(host))
            THEN format('it is another spelling of {}', coalesce(variant.usual, relative))
        WHEN pair.partner IS NULL AND host <> piece AND piece_stem <> piece THEN format('it is {} with a clitic', host)
        WHEN relative IS NOT NULL THEN format('the word is unseen, and words that begin and end so are forms of words like {}', relative)
        WHEN pair.partner IS NULL AND piece_stem <> piece THEN 'no relative is known, so the stem is guessed from words that begin and end alike'
        WHEN pair.partner IS NULL THEN 'no other word is a likely form of it'
        ELSE concat(
            CASE WHEN of_partner.stem = piece_stem THEN 'grouped with ' ELSE 'kept apart from ' END,
            pair.partner,
            CASE
                WHEN rule IS NULL THEN ': no rule relates them, but they are spelt and used alike'
                ELSE format(': the rule {} relates {} pairs of words', rule, pairs)
            END,
            format(', and this pair has a probability of {:.2f}', percent / 100)
        )
    END || CASE WHEN own.lemma <> lemmatised.lemma AND variant.word IS NULL THEN '; it is still likelier to be a lemma itself' ELSE '' END AS evidence
FROM found
CROSS JOIN morph__answers_behind('lemmatised')
CROSS JOIN lemmatised
LEFT JOIN morph__lexicon AS own ON own.word = piece
LEFT JOIN morph__variants AS variant ON variant.word = piece
LEFT JOIN morph_corrections AS corrected ON corrected.word = piece
LEFT JOIN morph__given_lemmas AS given ON given.word = piece
LEFT JOIN morph__partners AS pair ON pair.word = piece
LEFT JOIN morph__stems AS of_partner ON of_partner.word = pair.partner;
