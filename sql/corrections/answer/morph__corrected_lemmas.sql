-- The lemma of each group that a correction added to or took from.
-- Row: a stem.
--   stem: the stem
--   lemma: the word to show for it
CREATE TABLE morph__corrected_lemmas AS
WITH touched AS (
    SELECT DISTINCT unnest([stem, learnt_stem]) AS stem FROM morph__corrected_stems
),

-- A lemma must be a real word. A stem that the user typed counts as one, unless the model made it up, as it may abut.
real_words AS (
    SELECT word FROM morph__known WHERE count > 0
    UNION SELECT word FROM morph__rare_words
    UNION SELECT lemma FROM morph__judged_lemmas
    UNION SELECT word FROM corrections_given
    UNION SELECT stem FROM corrections_given ANTI JOIN morph__judged_lemmas USING (stem)
),

members AS (
    SELECT word, stem FROM morph__stems SEMI JOIN touched USING (stem) SEMI JOIN real_words USING (word)
)

-- The lemma is the stem if the user corrected that very word. Failing that it is the learnt lemma, if that is still in
-- the group, then the stem if it is a real word, and then the shortest member.
SELECT stem, coalesce(first(members.word ORDER BY
    kept.word IS NULL, members.word IS DISTINCT FROM learnt.lemma, members.word <> stem, length(members.word), members.word
), stem) AS lemma
FROM touched
LEFT JOIN members USING (stem)
LEFT JOIN morph__judged_lemmas AS learnt USING (stem)
LEFT JOIN (SELECT word FROM corrections_given) AS kept ON kept.word = members.word AND kept.word = stem
GROUP BY stem
ORDER BY stem;
