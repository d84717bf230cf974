"""An analyser that is another program."""

import os
import subprocess
from collections.abc import Iterator, Mapping, Sequence

import polars as pl

from morphdb.errors import InputError, ParameterError, unknown, warn
from morphdb.using.backoff.analyser import ROOTS, Analyser

OUTPUTS = ("accepted", "roots", "rejected")
TIMEOUT = 60.0
# The program is started anew for each batch, so that one timeout suits an input of any size.
_BATCH_WORDS = 20_000
# In seconds. With a much longer timeout, subprocess fails with an overflow.
_MAX_TIMEOUT = 1e6
# A message quotes at most this many characters of a program's complaint, and of a word that it printed.
LONGEST_COMPLAINT, _LONGEST_WORD = 200, 50


class Command(Analyser):
    """A program, run without a shell, that reads a word a line on standard input, in UTF-8.

    `arguments` lists the program and its arguments. `prints` says what its lines are. `accepted`: a
    recognised word, alone or before its root. `roots`: a word and its root, where a word alone is rejected.
    `rejected`: a word that it does not know. `timeout` is the seconds allowed for each batch of words.
    """

    def __init__(
        self,
        arguments: Sequence[str | os.PathLike[str]],
        *,
        prints: str = "accepted",
        timeout: float = TIMEOUT,
    ) -> None:
        if isinstance(arguments, str) or not arguments or not all(map(_is_argument, arguments)):
            raise ParameterError("a command is a list of its arguments, such as ['analyse', '--roots']")
        if prints not in OUTPUTS:
            raise unknown("kind of output", prints, OUTPUTS)
        if not 0 < timeout <= _MAX_TIMEOUT:
            raise ParameterError(f"the timeout must be above 0 and at most {_MAX_TIMEOUT:.0f}, not {timeout}")
        self._arguments = [os.fspath(argument) for argument in arguments]
        self._name = f"the analyser {self._arguments[0]!r}"
        self._prints = prints
        self._timeout = timeout

    def roots(self, words: pl.Series) -> pl.DataFrame:
        return pl.concat([ROOTS.to_frame(), *map(self._ask, askable_batches(words))])

    def run(
        self, text: str, variables: Mapping[str, str] | None = None
    ) -> subprocess.CompletedProcess[bytes]:
        """`variables` are added to the program's environment."""
        try:
            done = subprocess.run(
                self._arguments,
                input=text.encode(),
                capture_output=True,
                timeout=self._timeout,
                env={**os.environ, **variables} if variables else None,
                check=False,
            )
        except FileNotFoundError:
            hint = "; give each argument separately" if " " in self._arguments[0] else ""
            raise InputError(f"{self._name} was not found{hint}") from None
        except OSError as error:
            raise InputError(f"{self._name} cannot be run: {error.strerror}") from None
        except subprocess.TimeoutExpired:
            raise InputError(
                f"{self._name} did not finish in {self._timeout:g} seconds; if it is slow, raise the timeout"
            ) from None
        if done.returncode:
            said = done.stderr.decode(errors="replace").strip().splitlines()
            cause = f": {said[-1][:LONGEST_COMPLAINT]}" if said else ""
            raise InputError(f"{self._name} failed with status {done.returncode}{cause}")
        return done

    def _ask(self, asked: pl.DataFrame) -> pl.DataFrame:
        answers = self._answers(self.run("\n".join(asked["word"]) + "\n").stdout)
        self._check(answers, asked)
        if self._prints == "rejected":
            return asked.join(answers, on="word", how="anti").with_columns(root="word")
        if self._prints == "accepted":
            answers = answers.with_columns(root=pl.coalesce("root", "word"))
        return answers.drop_nulls().unique("word", keep="first").join(asked, on="word", how="semi")

    def _answers(self, output: bytes) -> pl.DataFrame:
        try:
            lines = pl.Series(output.decode("utf-8-sig").splitlines(), dtype=pl.String)
        except UnicodeDecodeError:
            raise InputError(f"{self._name} printed text that is not UTF-8") from None
        return (
            lines.str.extract_groups(r"(?<word>\S+)(?:\s+(?<root>\S+))?").struct.unnest().drop_nulls("word")
        )

    def _check(self, answers: pl.DataFrame, asked: pl.DataFrame) -> None:
        strays = answers.join(asked, on="word", how="anti", maintain_order="left")["word"]
        if len(strays):
            problem = (
                f"{self._name} answered for {strays[0][:_LONGEST_WORD]!r}, which it was not given: "
                "it must repeat words whole (for Hunspell, use --hunspell)"
            )
            # A program that splits `well-known` and rejects `well` never names the word that it was given.
            # Since only rejected words are printed, that word would wrongly count as recognised.
            if self._prints == "rejected":
                raise InputError(problem)
            warn(problem)
        if self._prints == "accepted" and 0 < answers["root"].null_count() < len(answers):
            warn(f"{self._name} printed words without a root; if it rejects those, use --prints roots")


def askable_batches(words: pl.Series) -> Iterator[pl.DataFrame]:
    """The words in batches, without those that hold white space or a control character.

    Those cannot be sent, since a line end separates the words, and a space separates a word from its root.
    """
    return words.filter(words.str.contains(r"^[^\s\p{Cc}]+$")).to_frame("word").iter_slices(_BATCH_WORDS)


def _is_argument(value: object) -> bool:
    return isinstance(value, str | os.PathLike) and "\0" not in str(value)
