-- A word's cuts after one step: the cut at its new affix, and its parent's cuts inside the shared stem.
-- Example: SELECT morph__automaton_step_cuts('unhelpful', [4], 'prefix', '', 'un')
CREATE MACRO morph__automaton_step_cuts(spelling, parent_cuts, kind, from_affix, to_affix) AS
CASE kind
    WHEN 'suffix' THEN list_append(
        list_filter(parent_cuts, lambda cut: cut < length(spelling) - length(to_affix)), length(spelling) - length(to_affix)
    )
    WHEN 'prefix' THEN list_prepend(
        length(to_affix),
        list_transform(
            list_filter(parent_cuts, lambda cut: cut > length(from_affix)),
            lambda cut: cut - length(from_affix) + length(to_affix)
        )
    )
    ELSE []
END::INTEGER[];
