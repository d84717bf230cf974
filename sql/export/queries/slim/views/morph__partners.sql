-- The table of this name, from the packed words of a slim model.
CREATE VIEW morph__partners AS
SELECT word, morph__unpacked(word, partner) AS partner, rule, pairs, percent FROM morph__packed JOIN morph__packed_rules USING (rule_id);
