-- Splits an affix into the `letter` that touches the stem and the `rest`: the suffix es gives e and s.
-- Example: SELECT automaton_affix_joint('suffix', 'es')
CREATE TEMP MACRO automaton_affix_joint(kind, affix) AS
CASE kind
    WHEN 'suffix' THEN {'letter': left(affix, 1), 'rest': affix[2:]}
    ELSE {'letter': right(affix, 1), 'rest': left(affix, -1)}
END;
