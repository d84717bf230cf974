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
# An affix of fewer words is chance. A prefix needs more, since many words end in another word.
LEAST_SUFFIX_WORDS = 5
LEAST_PREFIX_WORDS = 10
# A rule of spelling, an infix or a doubling shows among this many frequent words if it matters at all.
RULE_WORDS = 50_000
# A spelling change that fewer words show before one suffix is chance.
LEAST_CHANGE_WORDS = 8
# A suffix takes few changes, and the rarer ones would make up most of the lattice.
MOST_CHANGES = 8
# Each consonant that doubles is a change of its own, so there are more of these.
MOST_DOUBLED_LETTERS = 12

# A last letter belongs to the stem if its words take this share of the suffixes that other words take.
STEM_LETTER_SHARE = 0.6
# That is measured on the commonest suffixes, whose rates are well known.
USUAL_SUFFIXES = 30
# A word without that letter is a mere typo if it is this many times rarer: creat beside create.
RARER_STEM = 100

# An infix or a doubled syllable has at most three letters, and needs a parent that is no chance match.
LONGEST_INSERTION = 3
SHORTEST_INSERTION_PARENT = 4
# A language has one if this many words, and this share of all words, are made with it.
LEAST_INSERTION_WORDS = 10
LEAST_INSERTION_SHARE = 0.002
# Most words with Tagalog -um- have a parent without it. By chance about one in ten has.
LEAST_INSERTION_RELIABILITY = 0.3
# It goes with at least this many first letters. The -li- of Swahili a-li-sema follows only a few prefixes.
LEAST_INSERTION_LETTERS = 5
# A doubled syllable stands before itself in this share of its uses. A prefix does so in a few in a hundred.
LEAST_DOUBLED_SHARE = 0.15

# The terms of a link's probability

# The probability that a parent is made for this child alone, and not shared.
FRESH_PARENT = 0.5
# Any letter splits off from some shared beginning, so a suffix of one letter is made less likely.
ONE_LETTER_PENALTY = 0.3
# Any short string begins several words. A bound stem is penalised for each letter that it has under five.
SHORT_STEM = 5
SHORT_STEM_PENALTY = 0.2
# A bound stem is itself a guess, so it counts for half as a use of its affix.
BOUND_STEM_CREDIT = 0.5
# An affix that half of the words with its letters use is taken as wholly reliable.
RELIABLE_SHARE = 0.5
# An affix that no other word uses counts as this many uses, so that EM can still raise it.
UNUSED_AFFIX = 1e-4
# A spelling change starts from this probability, which weighs as much as this many links.
UNSEEN_CHANGE = 1e-5
CHANGE_SMOOTHING = 10
# A parent that seems to have a suffix of its own keeps this chance of being respelt all the same.
LEAST_BARE = 1e-3
# A respelt parent may be this many times rarer than its child: getting is no respelling of getty.
RARER_PARENT = 3
# The shorter run of letters weighs as much as this many roots in the letter model of roots.
ROOT_SMOOTHING = 20
# The vectors of rare words are noisy, so similarity is counted apart for the bands between these counts.
CONTEXT_BANDS = (4, 8, 20, 60)
# In a band it is counted in steps of a tenth, from -0.2 up.
CONTEXT_STEP = 0.1
CONTEXT_LOWEST = -0.2

# EM's first guess, against 1 for a suffix on a word. Later rounds move far from it.

GUESS_ROOT = 0.05
GUESS_BOUND_STEM = 0.3
GUESS_RESPELT = 0.7
# A respelling is seldom needed where the letters before the suffix are a word as they stand.
GUESS_NEEDLESS_RESPELT = 0.1
# Two words share an end by chance more often than a beginning with a suffix.
GUESS_PREFIX_OR_COMPOUND = 0.2
# Each further letter of a suffix multiplies the guess by this, so that -s is peeled off before -ers.
GUESS_SUFFIX_LETTER = 0.3

# What is kept of the result

# A link with a smaller share of its child changes no rounded probability.
LEAST_SHARE = 0.01
# A link with a smaller share is not counted as one that the child may have taken.
LIKELY_SHARE = 0.05
# A bound stem is kept if more than one form is built on it.
LEAST_CHILDREN = 1.05
# The chain of a bound stem is only followed along a link as sure as this.
SURE_LINK = 0.9
# A spelling change is kept if two forms show it, and is tried on other words from this probability.
LEAST_CHANGE_USES = 2
LIKELY_CHANGE = 0.02
# EM tends to keep runn as the stem of running and runner, so a doubled letter gets this probability at least.
LEAST_DOUBLING = 0.05
# -ers is cut into -er and -s if half of its words have a form in -er, and -er has this share of its uses.
COMPOSITE_SHARE = 0.5
COMPOSITE_FIRST_USES = 0.3

# The parses of an unseen word

# SQL adds log probabilities as whole hundredths of a nat, since sums of floats vary from run to run.
SCORE_UNIT = 100
# Hardly any word has more pieces, and further parses change no rounded probability.
MOST_PIECES = 8
MOST_PARSES = 6
# A parse is given up if it costs more than a rare suffix, and three nats for each letter that it explains.
HOPELESS_SCORE = -900
HOPELESS_LETTER_SCORE = -300
# The scores in a root of a run of three letters that is unknown, of an unknown pair, and of an unknown end.
UNKNOWN_TRIGRAM_SCORE = -100
UNKNOWN_BIGRAM_SCORE = -800
UNKNOWN_END_SCORE = -400
# A language without compounds still needs some probability of one to divide by.
LEAST_COMPOUNDING = 1e-6
# A cut of the chains above this probability counts as made, where a yes or no is needed before judging.
LIKELY_CUT = 0.401
