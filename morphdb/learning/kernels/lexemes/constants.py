"""The constants for the stem of an unseen word, which SQL reads as `$NAME`.

A model records them, so that the Python stemmer follows its macro.
"""

# A word is rewritten in at most this many rounds, by edges of up to this many letters.
STEM_ROUNDS = 4
STEM_LONGEST_EDGE = 10
# A rewrite is not followed even to a known word unless it scores above this, or every word would find one.
STEM_LIKELY_SCORE = 0.1
# A few letters may match a known word by chance. So a score is halved for every two that are kept under the
# first of these. Above that it grows likewise, up to the second.
STEM_USUAL_KEPT = 5
STEM_SUREST_KEPT = 7
# A rewrite must keep this many letters, and this many if it leads to no known word.
STEM_FEWEST_KEPT = 2
STEM_FEWEST_GUESSED = 3
# A word of up to this many letters is mostly an abbreviation: ios is no form of io.
STEM_LONGEST_ABBREVIATION = 3
# A known word in another spelling counts this much.
STEM_RESPELT_FIT = 0.5
# Different accents may be a typing slip in a word of this many letters. With this score a slip ranks below
# every likely rewrite to a known word, and above a guess.
STEM_SHORTEST_SLIP = 6
STEM_SLIP_SCORE = 0.01
