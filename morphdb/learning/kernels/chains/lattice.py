"""The tables `chains_forms` and `chains_lattice` as arrays. A level is all the forms of one length."""

from collections.abc import Iterator

import numpy as np
import polars as pl

from morphdb.learning.kernels.arrays import Ints, ints, numbered

SUFFIX, RESPELT, PREFIX, COMPOUND, INSERTED = range(5)


def pair_codes(first: Ints, second: Ints) -> Ints:
    pairs = first * (second.max(initial=0) + 1) + second
    # Each pair is packed into one number. If these are small enough to index by, renumbering them, which
    # takes a sort, is skipped.
    return pairs if pairs.max(initial=0) < len(pairs) else numbered(pl.Series(pairs))


class Forms:
    """The rows of `chains_forms` and then a blank form, which the -1 of a missing parent points to."""

    def __init__(self, table: pl.DataFrame) -> None:
        self.size = len(table) + 1
        self.text = pl.concat([table["form"], pl.Series([""])])
        self.length = ints(self.text.str.len_chars())
        self.count = np.append(ints(table["count"]), 0)
        self.shorter = np.append(ints(table["shorter"]), -1)
        self.branches = np.append(ints(table["branches"]), 0)
        self.is_word = self.count > 0
        # A number for each form's last one, two and three letters.
        self.endings = [numbered(self.text.str.tail(1))]
        for _ in range(2):
            self.endings.append(pair_codes(self.endings[-1][self.shorter], self.endings[0]))
        self.starts = np.searchsorted(self.length[:-1], np.arange(1, self.length.max() + 2))

    def levels(self) -> list[slice]:
        return list(map(slice, self.starts, self.starts[1:]))

    def beginning(self, forms: Ints, length: Ints) -> Ints:
        """The form that is the first `length` characters of each of `forms`."""
        forms = forms.copy()
        longer = np.flatnonzero(self.length[forms] > length)
        while len(longer):
            forms[longer] = self.shorter[forms[longer]]
            longer = longer[self.length[forms[longer]] > length[longer]]
        return forms


class Lattice:
    def __init__(self, forms: Forms, links: pl.DataFrame, affixes: pl.DataFrame) -> None:
        self.forms = forms
        self.child = ints(links["child"])
        # These index nothing, so they are kept narrow to spare memory.
        self.kind, self.cut = (links[name].cast(pl.Int16).to_numpy() for name in ("kind", "cut"))
        self.change = links["change_id"].cast(pl.Int32).to_numpy()
        self.left, self.right = ints(links["left_id"]) % forms.size, ints(links["right_id"]) % forms.size
        # A compound counts as one more affix, with no letters.
        compound = pl.DataFrame({"kind": ["compound"], "affix": [""], "size": pl.Series([0], dtype=pl.Int32)})
        self.affixes = pl.concat([affixes.select("kind", "affix", "size"), compound])
        self.affix = ints(links["affix_id"]) % len(self.affixes)
        self.affix_length = ints(self.affixes["size"])
        self.is_suffix = self.kind <= RESPELT
        self.has_left = self.is_suffix | (self.kind == COMPOUND)
        self.parent = np.where(self.is_suffix, self.left, self.right)

    def levels(self) -> Iterator[tuple[slice, slice]]:
        """The forms of each length, shortest first, and their links."""
        starts = np.searchsorted(self.child, self.forms.starts)
        return zip(self.forms.levels(), map(slice, starts, starts[1:]), strict=True)
