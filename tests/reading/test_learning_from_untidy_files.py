"""One model, learnt from a folder of untidy files, against the clean text."""

import gzip
import random
import textwrap
import unicodedata
from collections import Counter

import polars as pl
import pytest

import morphdb
from fixtures.prose import BY_CODE_PAGE, ENGLISH

TURKISH = BY_CODE_PAGE["cp1254"]
# Letters that change with their neighbours, and every kind of space, joiner and sentence end.
TRICKY = (
    "aabIİıΣσΩé1,.!?।؟'’ʼ-\"·      \t\xa0\x85\u2003\u2028\u0301\u0307\xad\u200b\u200c\u200d\u200f\u2060कि्ب"
)
NOISE = ["".join(random.Random(seed).choices(TRICKY, k=40)) for seed in range(500)]


@pytest.fixture(scope="module")
def model(tmp_path_factory):
    first, heading, second, third = ENGLISH
    files = {
        "wrapped.txt": textwrap.fill(first, 50).replace("\n", "\r\n").encode("utf-8-sig"),
        "wide.txt": heading.replace(" ", "\xa0").encode("utf-16"),
        "packed.gz": gzip.compress(second.replace("flour", "flo\xadur").replace(" ", "\0\t").encode()),
        "table.csv": pl.DataFrame({"id": 1, "text": [third.replace("’", "ʼ")]}).write_csv().encode(),
        "legacy.txt": TURKISH.encode("cp1254"),
        "decomposed.txt": unicodedata.normalize("NFD", TURKISH).encode(),
        "noise.txt": "\n\n".join(NOISE).encode(),
    }
    folder = tmp_path_factory.mktemp("untidy")
    for name, content in files.items():
        (folder / name).write_bytes(content)
    with pytest.warns(morphdb.MorphdbWarning), morphdb.learn(folder, folder / "model.duckdb") as model:
        yield model


def test_morph_tokenize_of_the_clean_text_agrees_with_training(model):
    texts = [*ENGLISH, TURKISH, TURKISH, *NOISE]
    words = model.sql(
        "SELECT unnest(morph_tokenize(text)) FROM unnest(?) AS texts(text)", [texts]
    ).to_series()
    assert dict(model.sql("SELECT word, count FROM unigrams WHERE kind = 'word'").rows()) == Counter(words)


def test_words_around_a_line_break_stay_neighbours(model):
    pairs = set(model.sql("SELECT left_word, right_word FROM bigrams").rows())
    assert ("every", "morning") in pairs
    assert ("every", "<s>") not in pairs
    assert ("heading", "<s>") in pairs


def test_turkish_casing_is_recognised_and_stored(model):
    assert model.meta["parameter.casing"] == "turkic"
    assert model.sql("SELECT morph_normalise('IŞIKLAR')").item() == "ışıklar"
