"""Morfessor and Snowball, run as their users would run them."""

import pickle
import random
import time
from dataclasses import dataclass
from pathlib import Path

import morfessor
import Stemmer

from morphdb import Model

_SNOWBALL = {"ces": "czech", "deu": "german", "eng": "english", "fin": "finnish", "tur": "turkish"}


@dataclass
class TrainedMorfessor:
    model: morfessor.BaselineModel
    training_seconds: float

    def segment(self, word: str) -> list[str]:
        return self.model.viterbi_segment(word)[0]


def train_morfessor(ours: Model, *, reuse: bool) -> TrainedMorfessor:
    """With its defaults, on the word types of our model. It is kept beside that model for `reuse`."""
    kept = Path(ours.path).with_suffix(".morfessor")
    if reuse and kept.exists():
        return pickle.loads(kept.read_bytes())
    words = ours.sql("SELECT word FROM vocabulary ORDER BY rank")["word"]
    morfessor.utils.show_progress_bar = False
    random.seed(0)
    started = time.perf_counter()
    model = morfessor.BaselineModel()
    model.load_data([(1, word) for word in words])
    model.train_batch()
    trained = TrainedMorfessor(model, time.perf_counter() - started)
    kept.write_bytes(pickle.dumps(trained))
    return trained


def snowball(language: str) -> Stemmer.Stemmer | None:
    return Stemmer.Stemmer(_SNOWBALL[language]) if language in _SNOWBALL else None
