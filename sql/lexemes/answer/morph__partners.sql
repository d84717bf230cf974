-- Why each word is in its group.
-- Row: a word that was grouped and has a partner.
--   word: the word, in its usual spelling
--   partner: its likeliest partner in the group; for a word that stays alone, the likeliest one outside
--   rule: the rule that relates the two, such as -ies/-y; NULL for an irregular form
--   pairs: how many pairs of words the rule relates
--   percent: the probability in percent that the two are forms of one word, judged as a pair
-- Example: FROM morph__partners WHERE rule IS NULL ORDER BY percent DESC LIMIT 10
CREATE TABLE morph__partners AS
SELECT ours.usual AS word, theirs.usual AS partner, rule, pairs, round(100 * probability)::TINYINT AS percent
FROM lexemes_members
JOIN lexemes_forms AS form USING (word_id)
JOIN lexemes_forms AS partner ON partner.word_id = partner_id
JOIN spellings_usual AS ours ON ours.standard = form.word
JOIN spellings_usual AS theirs ON theirs.standard = partner.word
LEFT JOIN lexemes_rules USING (rule_id)
ORDER BY ours.usual;
