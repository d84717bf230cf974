-- The cores that go on in more than one way, and so could be shared by related words. walk goes on in walks and in
-- walked, so it is here. walki goes on only in walking, so it is not. vater is here too, for Vater and Väter.
-- Row: a core, for affixes at one end.
--   core_id: its number
--   at_start: whether its affixes are at the start of the word
--   core: its letters
--   near: its character next to the affixes, as a code point
--   far: its second character from the affixes, as a code point
--   words: how many words have it
--   branches: in how many ways they go on
--   core_weight: how much a pair with this core counts, in thousandths: 1000 if only two words have the core, and less if
--     more do. So many words begin with co that, by chance, some two of them differ by almost any two affixes
CREATE TEMP TABLE lexemes_cores AS
SELECT
    (row_number() OVER ())::INTEGER AS core_id,
    at_start,
    core,
    any_value(near) AS near,
    any_value(far) AS far,
    count(*)::INTEGER AS words,
    count(DISTINCT joint)::INTEGER AS branches,
    (1000 * sqrt(2 / count(*)))::INTEGER AS core_weight
FROM lexemes_splits
GROUP BY at_start, core
HAVING branches > 1 OR (min(spelling) <> max(spelling) AND min(joint) = -1);
