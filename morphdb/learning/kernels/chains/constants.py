"""The chosen constants of the chains, each with its reason. SQL reads them as `$NAME`.

They are the same for every language.
"""

# Which links are tried

# Longer strings are seldom words, and have the most splits.
LONGEST_FORM = 40
# One letter is the beginning of too many words to be the parent of any.
SHORTEST_STEM = 2
# A shorter parent is found by chance after a prefix, in a compound or under a spelling change.
SHORTEST_PARENT = 3
# Longer affixes are nearly always several, and each of those is found by itself.
LONGEST_SUFFIX = 7
LONGEST_PREFIX = 5
# A suffix that fewer words have, or a smaller share of them, is taken to be chance.
LEAST_SUFFIX_WORDS = 5
LEAST_SUFFIX_SHARE = 1 / 5000
# The same for a prefix, as the weight of its pairs. One pair weighs at most 1, since many words end in
# another by chance, as spring ends in ring.
LEAST_PREFIX_WEIGHT = 6
# A spelling change that fewer words show before one suffix is chance.
LEAST_CHANGE_WORDS = 8
# Infixes, doublings and the letters of stems are looked for only in this many of the most frequent words. Any
# that matters shows among them.
RULE_WORDS = 50_000
# Only this many spelling changes are tried before each suffix. A suffix has few real ones, and the rarer
# candidates would make up most of the links.
MOST_CHANGES = 5
# Each consonant that doubles is a change of its own, so there are more of these.
MOST_DOUBLED_LETTERS = 12

# A last letter belongs to the stem, as the e of create does, if its words take further suffixes at this share
# of the rate of other words. See chains_stem_letters.sql.
LEAST_STEM_LETTER_SHARE = 0.6
# That is measured on the commonest suffixes, whose rates are well known.
USUAL_SUFFIXES = 30
# The word without that letter is taken for a typo if it is this many times rarer, as creat is beside create.
RARER_STEM = 100

# An infix or a doubled syllable has at most three letters. Its parent needs four, since a shorter one would
# match by chance.
LONGEST_INSERTION = 3
SHORTEST_INSERTION_PARENT = 4
# A language has one if this many words, and this share of all words, are made with it.
LEAST_INSERTION_WORDS = 10
LEAST_INSERTION_SHARE = 0.002
# This share of the words with its letters must have a parent without them. Most words with Tagalog -um- do,
# while by chance about one in ten would.
LEAST_INSERTION_RELIABILITY = 0.3
# It must occur with at least this many different first letters. That rules out the -li- of Swahili a-li-sema,
# which follows only a few prefixes.
LEAST_INSERTION_LETTERS = 5
# A syllable counts as doubled if, in this share of the words that add it to a parent, the parent begins with
# it too, as in su-sulat. For a mere prefix that happens in a few words in a hundred.
LEAST_DOUBLED_SHARE = 0.15

# The factors of a link's probability

# The probability that a bound stem was made for this one child, and is shared with no other.
FRESH_PARENT = 0.5
# The probability of a suffix of one letter is multiplied by this, since almost any last letter follows a
# beginning that other words share.
ONE_LETTER_PENALTY = 0.3
# Any short string begins several words, so a short bound stem is weak evidence. Its probability is multiplied
# by the penalty once for each letter that it has under five.
SHORT_STEM = 5
SHORT_STEM_PENALTY = 0.2
# A bound stem is itself a guess, so it counts for half as a use of its affix.
BOUND_STEM_CREDIT = 0.5
# An affix that half of the words with its letters use is taken as wholly reliable.
RELIABLE_SHARE = 0.5
# An affix that no other word uses counts as this many uses, so that EM can still raise it.
UNUSED_AFFIX = 1e-4
# A spelling change has this probability before any link shows it. In smoothing, that starting value counts as
# much as this many links.
UNSEEN_CHANGE = 1e-5
CHANGE_SMOOTHING = 10
# The floor of the factor `bareness`: a parent that seems to have a suffix of its own may still change its
# spelling, with this probability.
LEAST_BARE = 1e-3
# A parent whose spelling changes is penalised if it is more than this many times rarer than its child. So
# getting does not come from getty.
RARER_PARENT = 3
# In the letter model of roots, the estimate from a run of letters is smoothed with that from a run one letter
# shorter, which counts as this many roots.
ROOT_SMOOTHING = 20

# The weights of EM's first guess, where a suffix on a word has the weight 1. Later rounds move far from them.

GUESS_ROOT = 0.05
GUESS_BOUND_STEM = 0.3
GUESS_RESPELT = 0.7
# A respelling is seldom needed where the letters before the suffix are a word as they stand.
GUESS_NEEDLESS_RESPELT = 0.1
# Prefixes and compounds start low. A word often ends in another by chance, as spring ends in ring, and is
# less often another with a suffix by chance.
GUESS_PREFIX_OR_COMPOUND = 0.2
# Each further letter of a suffix multiplies the guess by this, so that -s is peeled off before -ers.
GUESS_SUFFIX_LETTER = 0.3

# What is kept of the result

# A link's share is its probability among the analyses of its child. A link with less than this is skipped
# when the cuts are summed, since it would change no rounded probability.
LEAST_SHARE = 0.01
# A link needs this share to be stored as its child's link, or to count towards cutting a suffix further.
LIKELY_SHARE = 0.05
# A bound stem is kept if more than one form is built on it.
LEAST_CHILDREN = 1.05
# A spelling change is kept if two forms show it. It is tried on other words if it has this probability.
LEAST_CHANGE_USES = 2
LIKELY_CHANGE = 0.02
# EM tends to keep runn as the stem of running and runner, so a doubled letter gets this probability at least.
LEAST_DOUBLING = 0.05
# A suffix such as -ers is cut into -er and -s if half of its words have a form in -er too, and if -er has at
# least this share of the uses that -ers has.
COMPOSITE_SHARE = 0.5
COMPOSITE_FIRST_USES = 0.3

# The parses of an unseen word

# A score is a natural log probability times this, as a whole number: -900 stands for e**-9. Sums of floats
# would vary from run to run.
SCORE_UNIT = 100
# Hardly any word has more pieces, and further parses change no rounded probability.
MOST_PIECES = 8
MOST_PARSES = 6
# A partial parse is given up if its score is below that of one rare suffix, plus this much for each letter
# that it has explained.
HOPELESS_SCORE = -900
HOPELESS_LETTER_SCORE = -300
# The scores for letters that the model of roots has not seen. An unknown run of three letters gets the score
# of its last two, plus the first of these. If those two are unknown as well, it gets the second. The third is
# for a root that ends in unknown letters.
UNKNOWN_TRIGRAM_SCORE = -100
UNKNOWN_BIGRAM_SCORE = -800
UNKNOWN_END_SCORE = -400
# The probability of a compound is used as a divisor, so a language that has none gets this one.
LEAST_COMPOUNDING = 1e-6
# Where a yes or no is needed before the cuts are judged, the chains cut wherever their probability is above
# this.
LIKELY_CUT = 0.401
