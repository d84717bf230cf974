-- Whether the model has answers enough to show the user's convention. Every stem is then a lemma, and the rewrites lead to
-- lemmas. With fewer, most of them would change for no gain.
-- Example: SELECT morph__is_fluent()
CREATE MACRO morph__is_fluent() AS (SELECT count(*) >= 50 FROM morph__given_lemmas);
