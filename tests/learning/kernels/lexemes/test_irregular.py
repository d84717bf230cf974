from types import SimpleNamespace

import numpy as np
import polars as pl
import pytest

from morphdb.learning.kernels.lexemes.irregular import likeness


@pytest.mark.parametrize(
    ("first", "second", "share"),
    [
        ("took", "take", 0.5),
        ("go", "went", 0),
        ("banana", "ananas", 5 / 6),
        ("шёл", "шла", 2 / 3),
        ("internationalise", "internationally", 1),
    ],
)
def test_likeness_is_the_share_of_letters_in_the_same_order(first, second, share):
    words = SimpleNamespace(text=pl.Series([first, second]), length=np.array([len(first), len(second)]))
    assert likeness(words, np.array([0, 1]), np.array([1, 0])) == pytest.approx([share, share])
