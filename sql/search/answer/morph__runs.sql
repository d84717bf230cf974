-- Where a sentence has all the words of a reading in a row. Search, highlighting and the concordance all match by this.
-- `hits` are the sorted spans that fit the reading, each with the `slots` that it fits. With `is_unspaced`, nothing may stand between them.
-- Example: SELECT morph__runs([{'position': 2, 'tokens': 1, 'start': 5, 'finish': 11, 'slots': [1]}], 1, false)
CREATE MACRO morph__runs(hits, size, is_unspaced) AS
list_filter(list_transform(list_filter(range(1, len(hits) + 1), lambda opening: list_contains(hits[opening]['slots'], 1)), lambda opening: {
    'position': hits[opening]['position'],
    'start': hits[opening]['start'],
    -- Only the parts of a row of tied tokens stand between it and the next hit. Of a row and its first token, the row is taken.
    'finish': hits[list_reduce(range(2, size + 1), lambda reached, slot: list_filter(
        range(reached + 1, reached + hits[reached]['tokens'] + 3),
        lambda onward: hits[onward]['position'] = hits[reached]['position'] + hits[reached]['tokens']
            AND list_contains(hits[onward]['slots'], slot) AND (NOT is_unspaced OR hits[onward]['start'] = hits[reached]['finish'])
    )[-1], opening)]['finish']
}), lambda run: run['finish'] IS NOT NULL);
