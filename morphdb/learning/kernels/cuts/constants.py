"""The chosen constants for judging cuts, each with its reason. SQL reads them as `$NAME`.

They are the same for every language. The weights of the evidence are fitted, and are in the weights file.
"""

# The letter classifiers

# The classifier of what comes after a position sees enough letters for a whole suffix: |ing. It also sees the
# letter before together with up to three after: k|ing.
LETTERS_AFTER = 7
LETTERS_ACROSS = 3
# The classifier of what comes before sees the last few letters, or a whole prefix. With more letters it would
# only memorise stems.
LETTERS_BEFORE = 4
LETTERS_FROM_START = 5
# More examples than these change few weights.
LETTER_EXAMPLES = 250_000
# The ridge penalty makes a view (a run of letters) need a few examples before it gets much weight. Four
# passes are enough for the weights of the common views to settle.
LETTER_PENALTY = 3.0
LETTER_PASSES = 4
# Annotations are few but right, so they get a lower penalty, and enough passes to converge.
ANNOTATION_PENALTY = 2.0
ANNOTATION_PASSES = 20
# Smaller weights are dropped. They would be most of the table, and change next to nothing.
LEAST_LETTER_WEIGHT = 0.05

# The evidence for a cut

# The log odds of any one source of evidence are capped at this, which is 99 to 1, so that the others can
# still outvote it.
SUREST_LOG_ODDS = 4.6
# The first guess at a position is the mean of the log odds from the chains and from the letters. Above this
# it counts as a cut, which serves to find the pieces on each side of the other positions.
GUESSED_CUT = -0.85
# A position with a lower first guess is not judged. That is half of all positions, and next to none of them
# is a cut.
HOPELESS_GUESS = -4.0
# The evidence `variety` is measured only for an ending that this many words have.
LEAST_ENDING_WORDS = 5
# A piece of up to three letters is often a word or a stem by mere chance.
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
# A relative supports a cut only if the affix is in this share of all words. So mark does not support
# mark-et.
PRODUCTIVE_SHARE = 0.002
# How similar the sentences of a word and its relative must be, as a quantile of the similarities between
# forms and their own stems. It is the median, or less if the word's cluster is typical of its suffix.
ALIKE_QUANTILE = 0.5
ALIKE_QUANTILE_IN_CLUSTER = 0.25
# The commonest words occur in all kinds of sentence, and so resemble many words by chance, as German nach
# does nacht. As relatives, they must reach a higher quantile.
FUNCTION_WORDS = 200
ALIKE_QUANTILE_OF_FUNCTION_WORD = 0.75
# A doubted cut keeps this share of its probability. That is under the default threshold even for a sure cut.
DOUBT = 0.2
# Of two cuts one letter apart, the weaker needs this probability. The alternatives ladi-es and ladie-s cannot
# both be above a half, and so do not give ladi-e-s.
BESIDE_A_CUT = 0.5

# The examples of an affix are words that are cut with this confidence, where there are such.
TYPICAL_CONFIDENCE = 0.7
AFFIX_EXAMPLES = 5
# A language doubles whole words if this share of its hyphenated pairs have the same word twice, as Indonesian
# buku-buku has. English has only a few, such as so-so.
LEAST_DOUBLED_PAIRS = 0.1
