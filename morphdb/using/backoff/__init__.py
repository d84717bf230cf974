"""Extends an existing analyser: the words that it rejects are retried as the model's candidate stems."""

from morphdb.using.backoff.command import Command
from morphdb.using.backoff.hunspell import Hunspell
from morphdb.using.backoff.lexicon import Lexicon
from morphdb.using.backoff.recognition import recognise

__all__ = ["Command", "Hunspell", "Lexicon", "recognise"]
