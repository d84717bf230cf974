-- The evidence for each cut in a word, for the likeliest cut that was not made, and for the word's stem.
-- Row: a cut, made or not.
--   position: the number of characters before it
--   cut: the word with | in its place
--   chosen: whether `morph_segment` cuts here
--   probability: the probability of a cut here
--   chain_probability: that probability by parents and affixes alone
--   letter_probability: that probability by the letters around it alone
--   evidence: what is known of the two sides
--   runner_up: the morphs under the next best decision: a cut moved, dropped or added
--   stem: the word's stem, the same in every row
--   stem_evidence: why the word is in its group of forms, the same in every row
-- Example: FROM morph_explain('unhelpful')
-- Public.
CREATE MACRO morph_explain(w) AS TABLE
WITH written AS (
    SELECT analysis.word, analysis.morphs FROM morph__analysis(w) AS analysis WHERE length(analysis.word) <= $max_word_length
),

-- The evidence is gathered as the chains see the word, which in a prefixing language is backwards.
asked AS MATERIALIZED (
    SELECT
        word AS spelt,
        is_prefixing,
        syllables,
        morph__inward(word, is_prefixing, syllables) AS word,
        morph__inward_cuts(spelt, morph__cuts_in(morphs), is_prefixing, syllables) AS cuts,
        -- The position that the chains see after each written character but the last.
        morph__inward_cuts(spelt, range(1, length(spelt)), is_prefixing, syllables) AS places
    FROM written, morph__direction
),

-- The model stores no evidence, so it is worked out again for each piece of a word such as sea-gulls.
-- `start` is the position that the chains see before the piece.
pieces AS MATERIALIZED (
    SELECT piece, list_min(morph__inward_cuts(spelt, [before, before + length(piece)], is_prefixing, syllables)) AS start
    FROM (
        SELECT *, pieces[place] AS piece, length(coalesce(array_to_string(pieces[:place - 1], ''), '')) AS before
        FROM (SELECT *, generate_subscripts(pieces, 1) AS place FROM (SELECT *, morph__pieces(spelt) AS pieces FROM asked))
    )
    WHERE morph__is_word(piece)
),

spellings AS MATERIALIZED (
    SELECT DISTINCT piece AS word FROM pieces
),

by_chains AS (
    FROM morph__proposed_cuts('spellings')
),

evidence AS (
    FROM morph__cut_evidence('by_chains')
),

judged_positions AS (
    SELECT
        start + inside.position AS position,
        round(chain_probabilities[inside.position]::DOUBLE, 2) AS chain_probability,
        coalesce(round(1 / (1 + exp(-(letters_after + letters_before) / 2)), 2), 0) AS letter_probability,
        coalesce(probabilities[inside.position], 0) AS probability,
        doubted.stem IS NOT NULL AND NOT is_respelt AS is_doubted
    FROM (SELECT *, generate_subscripts(chain_probabilities, 1) AS position FROM by_chains) AS inside
    JOIN pieces ON piece = inside.written
    LEFT JOIN morph__judged_cuts('evidence') AS judged ON judged.word = inside.word
    LEFT JOIN evidence ON evidence.word = inside.word AND evidence.position = inside.position
    LEFT JOIN morph__doubted_cuts AS doubted ON doubted.stem = inside.stem AND doubted.before = left(inside.word, inside.position)
),

-- `position` counts characters as the chains see the word, and `place` as it is written. `previous` and `next` are the
-- nearest cuts that were made. A cut at punctuation was never judged, and so has no probability.
positions AS MATERIALIZED (
    SELECT
        *,
        list_position(places, position) AS place,
        list_contains(cuts, position) AS chosen,
        coalesce(list_max(list_filter(cuts, lambda cut: cut < position)), 0) AS previous,
        coalesce(list_min(list_filter(cuts, lambda cut: cut > position)), length(word)) AS next
    FROM (SELECT word, spelt, is_prefixing, syllables, cuts, places, unnest(places) AS position FROM asked)
    LEFT JOIN judged_positions USING (position)
    WHERE chosen OR (probability IS NOT NULL AND morph__may_cut(substr(spelt, place + 1)))
),

-- Every cut that was made is shown, and the likeliest one that was not.
shown AS (
    SELECT
        *,
        morph__outward(left(word, position), is_prefixing, syllables) AS before,
        morph__outward(word[position + 1:next], is_prefixing, syllables) AS after
    FROM positions
    QUALIFY chosen OR row_number() OVER (PARTITION BY chosen ORDER BY probability DESC, chain_probability + letter_probability DESC, position) = 1
),

-- A cut's rival is the likeliest uncut position in the morphs on its two sides. The runner-up moves the cut there, or
-- drops it if it has no rival.
rivals AS (
    SELECT made.position, max((rival.probability, rival.position))[2] AS rival
    FROM positions AS made
    JOIN positions AS rival ON made.position IN (rival.previous, rival.next)
    WHERE NOT rival.chosen AND rival.probability >= 0.1
    GROUP BY made.position
),

-- The cuts that an infix or a doubling explains. The ELSE is for a whole doubled word, such as Indonesian buku-buku.
insertions AS (
    SELECT position, min(fact) AS fact
    FROM shown, morph__affix_facts LEFT JOIN morph__insertions USING (affix, kind)
    WHERE chosen AND CASE
        WHEN kind = 'infix' THEN (next - position = size AND word[position + 1:next] = letters AND next < length(word))
            OR (position - previous = size AND word[previous + 1:position] = letters AND previous > 0)
        WHEN size IS NOT NULL THEN morph__ends_insertion(word, position, letters, size, at_start)
        ELSE kind = 'reduplication' AND probability IS NULL AND left(word, length(word) // 2) = right(word, length(word) // 2)
    END
    GROUP BY position
),

described AS (
    SELECT
        shown.*,
        rivals.rival,
        [
            CASE WHEN given.is_given THEN 'these morphs were given by the user' END,
            CASE WHEN shown.probability IS NULL THEN 'at the edge of a word' END,
            CASE WHEN is_doubted THEN 'the word is frequent, and no related word supports this cut' END,
            insertions.fact,
            CASE
                WHEN insertions.fact IS NOT NULL THEN NULL
                WHEN prefix.fact IS NOT NULL AND link.kind IS DISTINCT FROM 'suffix' THEN prefix.fact
                WHEN base.is_word THEN format('{} is a word (forms built on it: {:.0f})', before, base.children)
                ELSE format('{} is a bound stem (forms built on it: {:.0f})', before, base.children)
            END,
            CASE WHEN link.parent <> left(shown.word, shown.position) THEN
                format('{} is respelt from {}', before, morph__outward(link.parent, is_prefixing, syllables))
            END,
            CASE
                WHEN insertions.fact IS NOT NULL THEN NULL
                WHEN suffix.fact IS NOT NULL THEN suffix.fact
                WHEN other.is_word AND length(other.form) > 2 THEN format('{} is a word', after)
            END
        ] AS facts
    FROM shown
    LEFT JOIN rivals USING (position)
    LEFT JOIN insertions USING (position)
    LEFT JOIN morph__overrides AS given ON given.word = spelt
    LEFT JOIN morph__parents AS base ON base.form = left(shown.word, shown.position)
    LEFT JOIN morph__parents AS other ON other.form = shown.word[shown.position + 1:shown.next]
    LEFT JOIN morph__affix_facts AS prefix ON prefix.kind = CASE WHEN is_prefixing THEN 'suffix' ELSE 'prefix' END AND prefix.affix = before
    LEFT JOIN morph__affix_facts AS suffix ON suffix.kind = CASE WHEN is_prefixing THEN 'prefix' ELSE 'suffix' END AND suffix.affix = after
    LEFT JOIN morph__links AS link ON link.kind = 'suffix' AND link.form = left(shown.word, shown.next) AND link.cut = shown.position
)

SELECT
    place AS position,
    left(spelt, place) || '|' || substr(spelt, place + 1) AS cut,
    chosen,
    coalesce(probability, 1) AS probability,
    chain_probability,
    letter_probability,
    coalesce(nullif(array_to_string(facts, '; '), ''), 'only the letters around it') AS evidence,
    array_to_string(morph__cut(spelt, list_transform(
        list_append(list_filter(cuts, lambda cut: cut <> described.position), CASE WHEN chosen THEN rival ELSE described.position END),
        lambda cut: list_position(places, cut)
    )), ' ') AS runner_up,
    stemming.stem,
    stemming.evidence AS stem_evidence
FROM described, morph__stem_evidence('written') AS stemming
ORDER BY place;
