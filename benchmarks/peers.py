"""Morfessor, Snowball, lemmy and simplemma, run as their users would run them.

`python -m benchmarks.peers WORDS MODEL` trains Morfessor on the file WORDS, and saves it as MODEL.
"""

import pickle
import random
import sys
from collections.abc import Callable, Iterable, Mapping, Sequence
from pathlib import Path

import morfessor
import Stemmer
from lemmy.lemmatizer import Lemmatizer
from simplemma import is_known, lemmatize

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
    "gle": "irish",
    "hin": "hindi",
    # Snowball has no Croatian, and its Serbian reads the Latin alphabet too.
    "hrv": "serbian",
    "hye": "armenian",
    "lit": "lithuanian",
    "nld": "dutch",
    "nob": "norwegian",
    "por": "portuguese",
    "ron": "romanian",
    "rus": "russian",
    "swe": "swedish",
    "tur": "turkish",
}
# simplemma's code for each language of the data that it has a dictionary for.
_SIMPLEMMA = dict(
    pair.split(":")
    for pair in [
        "ara:ar",
        "bul:bg",
        "ces:cs",
        "cym:cy",
        "dan:da",
        "deu:de",
        "eng:en",
        "est:et",
        "fas:fa",
        "fin:fi",
        "fra:fr",
        "gle:ga",
        "hin:hi",
        "hrv:hbs",
        "hye:hy",
        "isl:is",
        "lat:la",
        "lav:lv",
        "lit:lt",
        "nld:nl",
        "nob:nb",
        "por:pt",
        "ron:ro",
        "rus:ru",
        "slk:sk",
        "slv:sl",
        "sqi:sq",
        "swa:sw",
        "swe:sv",
        "tgl:tl",
        "tur:tr",
        "ukr:uk",
    ]
)
# The baseline of truncation keeps a word's first few letters. Its score is the best over these lengths.
# The shortest suit scripts whose signs are syllables.
TRUNCATIONS = range(1, 7)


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


def lemmy(answers: Mapping[str, str]) -> Callable[[Sequence[str]], list[str]]:
    """Its rules for endings, learnt from the answers with no word classes."""
    learner = Lemmatizer()
    learner.fit([("", word) for word in answers], list(answers.values()))
    return lambda words: [learner.lemmatize("", word)[0] for word in words]


def simplemma(language: str) -> Callable[[Sequence[str]], list[str]] | None:
    """The gold files are in lower case, so its lemmas are too."""
    if language not in _SIMPLEMMA:
        return None
    return lambda words: [lemmatize(word, _SIMPLEMMA[language]).lower() for word in words]


def is_word(language: str, word: str) -> bool:
    return is_known(word, _SIMPLEMMA[language])


if __name__ == "__main__":
    train_morfessor(Path(sys.argv[1]).read_text("utf-8").split(), Path(sys.argv[2]))
