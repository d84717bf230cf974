"""The chosen constants for judging cuts, each with its reason. SQL reads them as `$NAME`.

They are the same for every language. The weights of the evidence are fitted, and are in the weights file.
"""

# The letter classifiers

# One sees a whole suffix after the position, and the letter before with up to three after.
LETTERS_AFTER = 7
LETTERS_ACROSS = 3
# The other sees the last letters before it, or a whole prefix. With more it would only memorise stems.
LETTERS_BEFORE = 4
LETTERS_FROM_START = 5
# More examples than these change few weights.
LETTER_EXAMPLES = 400_000
# A view needs a few examples before its weight leaves 0. Four passes bring the common ones to rest.
LETTER_PENALTY = 3.0
LETTER_PASSES = 4
# Annotations are few and right, so they are trusted sooner and fitted to the end.
ANNOTATION_PENALTY = 2.0
ANNOTATION_PASSES = 20
# Smaller weights are most of the table and change next to nothing.
LEAST_LETTER_WEIGHT = 0.05

# The evidence for a cut

# No one source may be surer than 99 to 1, or it could never be outvoted.
SUREST_LOG_ODDS = 4.6
# The first guess is the mean log odds of the chains and the letters. It finds the pieces around a position.
GUESSED_CUT = -0.85
# Half of all positions have a lower guess than this, and are not judged, since next to none is a cut.
HOPELESS_GUESS = -4.0
# The variety of the letters before an ending is known if this many words have it.
LEAST_ENDING_WORDS = 5
# A piece of up to three letters is a word or a stem by chance.
CHANCE_LETTERS = 3
# A spelling change explains how a word differs from its stem if it is this likely before that suffix.
USUAL_CHANGE = 0.2

# The cuts of frequent words

# A word is frequent if it is among this share of the words, up to this many.
FREQUENT_SHARE = 0.1
MOST_FREQUENT_WORDS = 6000
# It must also occur this often, or its contexts and relatives are too few to go by.
LEAST_FREQUENT_COUNT = 30
# A relative that is this many times rarer than the word is a typo or chance: broth beside brother.
RARER_RELATIVE = 10
# Another form of the same word may be rarer than that.
RARER_FORM = 100
# An affix vouches for a cut if this share of the words is made with it. The -et of market is not.
PRODUCTIVE_SHARE = 0.002
# A relative must be as alike as half of the pairs of a form and its stem are, or three quarters if the word
# is in a cluster that is typical of its suffix.
ALIKE_QUANTILE = 0.5
ALIKE_QUANTILE_IN_CLUSTER = 0.25
# The commonest words occur in all kinds of sentences, and so resemble many by chance: nach and nacht.
FUNCTION_WORDS = 200
ALIKE_QUANTILE_OF_FUNCTION_WORD = 0.75
# A doubted cut keeps this share of its probability. That is under the default threshold even for a sure cut.
DOUBT = 0.2
# Of two cuts one letter apart, the weaker must be likelier than not. Two rivals cannot both be.
BESIDE_A_CUT = 0.5

# The examples of an affix are words that are cut with this confidence, where there are such.
TYPICAL_CONFIDENCE = 0.7
AFFIX_EXAMPLES = 5
# A language doubles whole words if this share of its hyphenated pairs do. English has only a few: so-so.
LEAST_DOUBLED_PAIRS = 0.1
