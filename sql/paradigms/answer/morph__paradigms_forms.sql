-- Every form that the paradigms make, whether or not the corpus has it.
-- Row: a stem with one morpheme of its paradigm.
--   paradigm: the paradigm
--   stem: the stem
--   morpheme: the morpheme
--   form: the two together
--   cluster: the form's class if it is in `paradigms_members`, or else the commonest class of that morpheme in the paradigm
--   label: the user's name for that class, if classes were given
--   count: the form's occurrences, or 0 if it is only predicted
--   is_analysis: whether the form is cut this way. Of several rows that spell one form, exactly one has it
CREATE TABLE morph__paradigms_forms AS
WITH cells AS (
    SELECT paradigm, stem, morpheme, paradigms_members.cluster
    FROM (SELECT paradigm, stem, unnest(morphemes) AS morpheme FROM paradigms_stems)
    LEFT JOIN paradigms_members USING (stem, morpheme)
),

usual_classes AS (
    SELECT paradigm, morpheme, cluster AS usual_cluster
    FROM cells
    WHERE cluster IS NOT NULL
    GROUP BY paradigm, morpheme, cluster
    QUALIFY row_number() OVER (PARTITION BY paradigm, morpheme ORDER BY count(*) DESC, cluster) = 1
),

forms AS (
    SELECT
        paradigm, stem, morpheme, stem || morpheme AS form,
        coalesce(cluster, usual_cluster) AS cluster,
        cluster IS NULL AS is_inherited
    FROM cells
    JOIN usual_classes USING (paradigm, morpheme)
    WHERE length(stem || morpheme) <= $max_word_length
)

SELECT
    paradigm, stem, morpheme, form, forms.cluster, label,
    coalesce(count, 0) AS count,
    row_number() OVER (PARTITION BY form ORDER BY is_inherited, paradigm, length(stem) DESC) = 1 AS is_analysis
FROM forms
LEFT JOIN vocabulary ON word = form
LEFT JOIN given_labels ON given_labels.cluster = forms.cluster AND $paradigm_clusterer = 'given'
ORDER BY stem, morpheme;
