-- What the letter classifier sees at a position: up to 7 characters after it, and up to 3 with the one
-- before. $ is the end of the word. It looks little to the left, or it would only memorise frequent stems.
-- Example: SELECT morph_letter_views('walked', 4)
CREATE MACRO morph_letter_views(word, cut) AS
list_transform(range(least(length(word) - cut + 1, 7) + 1), lambda size: '|' || substr(word || '$', cut + 1, size))
|| list_transform(range(1, least(length(word) - cut + 1, 3) + 1), lambda size: word[cut] || '|' || substr(word || '$', cut + 1, size));
