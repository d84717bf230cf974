"""Sorts lemmas into inflection classes by the edits that give their forms.

Each class has a probability for each edit, and these sum to 1. So a class with few cells gives each a high
probability. That keeps nouns, which take only -s, apart from verbs, which take -ed and -ing too.
"""

import numpy as np
from scipy import sparse

# A class or a cell that fewer lemmas show may be chance.
FEWEST_LEMMAS = 4
# The share of forms that are irregular or wrongly grouped, and so say nothing of their class.
NOISE = 0.02
# The weight of a cue is drawn towards none, as if this many more lemmas had it by chance.
CHANCE_LEMMAS = 20
# The cues of a lemma overlap, so each counts for less than it would alone.
CUE_WEIGHT = 0.5
# A class starts from the lemmas that agree in this many edits, as a grammar lists a verb's principal parts.
_PRINCIPAL_PARTS = 3
_MOST_CLASSES = 200
# A class must have this share of the lemmas. The few verbs like take and give are better shown as irregular.
_LEAST_SHARE = 0.003
_ROUNDS, _STEPS = 4, 3
# A rare lemma lacks most of its forms by chance. So the witnesses of a class's cells are its commonest
# lemmas: this share of them, and at least this many.
_WITNESS_SHARE, _FEWEST_WITNESSES = 0.1, 20
# The share of the witnesses that have a main cell, and the least that have any cell.
MAIN_RATE, CELL_RATE = 0.6, 0.25
# The least Bhattacharyya coefficient of the edits of two classes that are one, and of a class and a part
# of it. One of three cells gives 0.58.
_ALIKE, _PART = 0.75, 0.5


def inflection_classes(takes: sparse.csr_array, cues: sparse.csr_array) -> np.ndarray:
    """The class of each lemma, or -1 for none. Class 0 is the largest.

    `takes` and `cues` have a row for each lemma, the commonest first, with a 1 for each of its edits or cues.
    """
    takes = takes[:, np.flatnonzero(takes.sum(axis=0) >= FEWEST_LEMMAS)]
    fewest = max(FEWEST_LEMMAS, _LEAST_SHARE * takes.shape[0])
    classes = _by_size(_principal_parts(takes), FEWEST_LEMMAS)
    for _ in range(_ROUNDS):
        for _ in range(_STEPS):
            classes = _by_size(_likeliest(takes, cues, classes), FEWEST_LEMMAS)
        classes = _by_size(_merged(takes, classes), fewest)
    return classes


def witnesses(classes: np.ndarray) -> np.ndarray:
    """Whether each lemma is among the commonest of its class."""
    chosen = np.zeros(len(classes), bool)
    for number in range(classes.max() + 1):
        (members,) = np.nonzero(classes == number)
        chosen[members[: max(_FEWEST_WITNESSES, round(_WITNESS_SHARE * len(members)))]] = True
    return chosen


def _principal_parts(takes: sparse.csr_array) -> np.ndarray:
    """One number for the lemmas whose most widespread edits are the same."""
    ranked = takes[:, np.argsort(-takes.sum(axis=0), kind="stable")].sorted_indices()
    lemma, edit = ranked.nonzero()
    place = np.arange(len(lemma)) - ranked.indptr[lemma]
    parts = np.full((takes.shape[0], _PRINCIPAL_PARTS), -1)
    first = place < _PRINCIPAL_PARTS
    parts[lemma[first], place[first]] = edit[first]
    return np.where(parts[:, 0] < 0, -1, np.unique(parts, axis=0, return_inverse=True)[1].ravel())


def _by_size(classes: np.ndarray, fewest: float) -> np.ndarray:
    """The classes numbered anew, without those that are too small."""
    sizes = np.bincount(classes[classes >= 0])
    kept = np.argsort(-sizes, kind="stable")[: min((sizes >= fewest).sum(), _MOST_CLASSES)]
    numbers = np.full(len(sizes) + 1, -1)
    numbers[kept] = np.arange(len(kept))
    return numbers[classes]


def _totals(
    takes: sparse.csr_array, classes: np.ndarray, weights: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """The weight of each class's lemmas that take each edit, and of all its lemmas."""
    (lemmas,) = np.nonzero(classes >= 0)
    members = sparse.csr_array(
        (weights[lemmas], (classes[lemmas], lemmas)), (classes.max() + 1, len(classes))
    )
    return (members @ takes).toarray(), members.sum(axis=1)


def _likeliest(takes: sparse.csr_array, cues: sparse.csr_array, classes: np.ndarray) -> np.ndarray:
    if classes.max() < 0:
        return classes
    counts, sizes = _totals(takes, classes, np.ones(len(classes)))
    in_class, overall = counts / counts.sum(axis=1, keepdims=True), takes.sum(axis=0) / takes.sum()
    fits = takes @ np.log1p(in_class / (NOISE * overall)).T
    with_cue, _ = _totals(cues, classes, np.ones(len(classes)))
    hints = cues @ np.log1p(with_cue / (CHANCE_LEMMAS * sizes / sizes.sum())[:, None]).T
    scores = np.where(fits > 0, fits + CUE_WEIGHT * hints + np.log(sizes), 0).round(6)
    return np.where(scores.max(axis=1) > 0, scores.argmax(axis=1), -1)


def _merged(takes: sparse.csr_array, classes: np.ndarray) -> np.ndarray:
    """Joins each class to a larger one that has the same main cells, or that it shows only in part."""
    if classes.max() < 0:
        return classes
    is_witness = witnesses(classes)
    counts, sizes = _totals(takes, classes, is_witness.astype(float))
    rates, roots = counts / sizes[:, None], np.sqrt(counts / counts.sum(axis=1, keepdims=True))
    is_within = (rates >= MAIN_RATE).astype(float) @ (rates < CELL_RATE).T == 0
    likeness = (roots @ roots.T).round(6)
    is_same = is_within & is_within.T & (likeness >= _ALIKE)
    # Nouns lack -ed however common they are. A class of rare lemmas alone may lack it by chance.
    is_rarer = _median_ranks(np.where(is_witness, classes, -1))[:, None] > _median_ranks(classes)
    likeness = np.tril(likeness * (is_same | (is_within & is_rarer & (likeness >= _PART))), -1)
    targets = np.append(np.arange(len(sizes)), -1)
    for smaller in np.flatnonzero(likeness.any(axis=1)):
        larger = likeness[smaller].argmax()
        # A class that is like two others must not tie them together.
        if targets[larger] == larger:
            targets[smaller] = larger
    return targets[classes]


def _median_ranks(classes: np.ndarray) -> np.ndarray:
    return np.array([np.median(np.flatnonzero(classes == number)) for number in range(classes.max() + 1)])
