"""Morfessor and Snowball, run as their users would run them.

`python -m benchmarks.peers WORDS MODEL` trains Morfessor on the file WORDS, and saves it as MODEL.
"""

import pickle
import random
import sys
from collections.abc import Iterable
from pathlib import Path

import morfessor
import Stemmer

_SNOWBALL = {
    "ara": "arabic",
    "ces": "czech",
    "dan": "danish",
    "deu": "german",
    "eng": "english",
    "est": "estonian",
    "fas": "persian",
    "fin": "finnish",
    "fra": "french",
    "hin": "hindi",
    "nld": "dutch",
    "por": "portuguese",
    "ron": "romanian",
    "rus": "russian",
    "swe": "swedish",
    "tur": "turkish",
}
# The baseline of truncation keeps a word's first few letters. Its score is the best over these lengths.
TRUNCATIONS = (4, 5, 6)


def train_morfessor(words: Iterable[str], output: Path) -> None:
    """Trains with Morfessor's defaults, and counts each distinct word once."""
    morfessor.utils.show_progress_bar = False
    random.seed(0)
    model = morfessor.BaselineModel()
    model.load_data([(1, word) for word in words])
    model.train_batch()
    output.write_bytes(pickle.dumps(model))


def load_morfessor(path: Path) -> morfessor.BaselineModel:
    return pickle.loads(path.read_bytes())


def snowball(language: str) -> Stemmer.Stemmer | None:
    return Stemmer.Stemmer(_SNOWBALL[language]) if language in _SNOWBALL else None


if __name__ == "__main__":
    train_morfessor(Path(sys.argv[1]).read_text("utf-8").split(), Path(sys.argv[2]))
