from collections import Counter

import pytest

from morphdb.reading.options import ReadOptions
from morphdb.reading.sources import text_batches, word_batches


@pytest.fixture
def write(tmp_path):
    """write(text_or_bytes, name): the path of a new file."""

    def run(content, name="input.txt"):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    return run


@pytest.fixture
def text_of():
    """text_of(source, **options): its lines that are not blank, trimmed."""

    def run(source, **options):
        lines = (line.strip() for batch in text_batches(source, ReadOptions(**options)) for line in batch)
        return list(filter(None, lines))

    return run


@pytest.fixture
def words_of():
    """words_of(source, **options): each listed word's total."""

    def run(source, **options):
        totals = Counter()
        for batch in word_batches(source, ReadOptions(wordlist=True, **options)):
            for word, count in batch.rows():
                totals[word] += count
        return dict(totals)

    return run


@pytest.fixture
def block_size(monkeypatch):
    """block_size(bytes): makes a small file span many blocks."""
    return lambda size: monkeypatch.setattr("morphdb.reading.text.streams.BLOCK_BYTES", size)
