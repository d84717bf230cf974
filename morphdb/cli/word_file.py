"""The argument FILE of the commands that read words, where people often type the words themselves."""

import os
import re
import shlex

import click

from morphdb.errors import InputError

_LIKE_A_PATH = re.compile(r"[/\\]|\S\.\w+$")


def _one_file(context: click.Context, _: click.Parameter, names: tuple[str, ...]) -> str:
    are_words = not any(name == "-" or os.path.lexists(name) or _LIKE_A_PATH.search(name) for name in names)
    hint = f". To give the words themselves: {_piped(context, names)}" if are_words else ""
    if len(names) > 1:
        raise click.UsageError(f"give one FILE, not {len(names)}{hint}")
    if names and are_words:
        raise InputError(f"{names[0]!r}: no such file{hint}")
    return names[0] if names else "-"


def _piped(context: click.Context, words: tuple[str, ...]) -> str:
    command = ["morphdb", str(context.info_name), context.params["model_path"]]
    if context.params.get("text") is True:
        command.append("--text")
    return f"printf '%s\\n' {shlex.join(words)} | {shlex.join(command)}"


word_file = click.argument("file", metavar="[FILE]", nargs=-1, callback=_one_file)
