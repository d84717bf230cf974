-- A transform written as a substitution, from the shorter affix to the longer. `letter` is optional in `affix`.
-- Example: SELECT automaton_rule_name('suffix', 'e', '', 'ing')
CREATE TEMP MACRO automaton_rule_name(kind, letter, affix, other_affix) AS
list_transform(
    [if(letter = '', affix, if(kind = 'suffix', letter || '?' || affix, affix || letter || '?'))],
    lambda pattern: format(
        if(kind = 'suffix', 's/{}$/{}/', 's/^{}/{}/'),
        if((length(affix), affix) < (length(other_affix), other_affix), pattern, other_affix),
        if((length(affix), affix) < (length(other_affix), other_affix), other_affix, pattern)
    )
)[1];
