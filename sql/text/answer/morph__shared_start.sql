-- How many characters two words share at their start.
-- Example: SELECT morph__shared_start('carried', 'carry')
CREATE MACRO morph__shared_start(word, other) AS
len(list_filter(range(1, length(other) + 1), lambda size: left(word, size) = left(other, size) AND size <= length(word)));
