-- The words whose lemmas are judged. They are in letters, so that an answer says something of words that end in other
-- syllable signs.
-- Row: a corpus word without its clitics, in its usual spelling. The commonest comes first.
--   learnt: the base form of its group
--   percent: as in `morph__partners`
--   partners_lemma: the base form of its partner's group
CREATE TEMP TABLE lexicon_hosts AS
SELECT
    morph__letters(word, syllables) AS word, uses AS count, own.cluster, own.stem, own.is_own,
    morph__letters(own.base, syllables) AS learnt, percent, morph__letters(of_partner.base, syllables) AS partners_lemma
FROM (SELECT host AS word, sum(count)::BIGINT AS uses FROM lexicon_words GROUP BY host HAVING uses > 0)
JOIN morph__groups AS own USING (word)
LEFT JOIN morph__partners USING (word)
LEFT JOIN (SELECT word AS partner, base FROM morph__groups) AS of_partner USING (partner)
CROSS JOIN morph__syllables
ORDER BY uses DESC, own.word;
