"""Extends an existing analyser: the words that it rejects are retried as the model's candidate stems."""

from morphdb.backoff.command import Command
from morphdb.backoff.hunspell import Hunspell
from morphdb.backoff.lexicon import Lexicon
from morphdb.backoff.recognition import recognise

__all__ = ["Command", "Hunspell", "Lexicon", "recognise"]
