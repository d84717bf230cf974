"""The command line: a thin mirror of the library.

Each module in morphdb.cli.commands defines one `command`. They import the library inside their
functions, so that `--help` starts at once.
"""

import logging
import os
import pkgutil
import sys
import warnings
from importlib import import_module
from typing import Any

import click

from morphdb import __version__
from morphdb.cli import commands
from morphdb.errors import MorphdbError, MorphdbWarning, ParameterError
from morphdb.system.memory import naming_limits, out_of_memory

# Shells give this status to a program that Ctrl-C has stopped: 128 plus the number of SIGINT.
_INTERRUPTED = 130


class _Group(click.Group):
    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except MorphdbError as error:
            click.echo(naming_limits(f"morphdb: {error}"), err=True)
            ctx.exit(2 if isinstance(error, ParameterError) else 1)
        except MemoryError as error:
            click.echo(
                naming_limits(f"morphdb: {out_of_memory(str(ctx.invoked_subcommand), error)}"), err=True
            )
            ctx.exit(1)
        except BrokenPipeError:
            # The reader, such as `head`, has all that it wants. Standard output is pointed away from the
            # closed pipe, or Python would flush into it at exit and print an error.
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            ctx.exit(0)
        except (KeyboardInterrupt, RuntimeError) as error:
            # DuckDB reports Ctrl-C during a query as a RuntimeError.
            if isinstance(error, RuntimeError) and "interrupted" not in str(error):
                raise
            click.echo("morphdb: interrupted", err=True)
            ctx.exit(_INTERRUPTED)


class _StandardError(logging.Handler):
    def emit(self, record: logging.LogRecord) -> None:
        _say(record.getMessage())


def _say(line: str) -> None:
    from tqdm import tqdm

    tqdm.write(line, file=sys.stderr)


@click.group(cls=_Group, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="morphdb")
@click.pass_context
def main(context: click.Context) -> None:
    """Learn a language's morphology from raw text, and query it as one DuckDB file."""
    if hasattr(sys.stdout, "reconfigure"):
        sys.stdout.reconfigure(encoding="utf-8")
    log, handler = logging.getLogger("morphdb"), _StandardError()
    log.addHandler(handler)
    log.setLevel(logging.INFO)
    context.call_on_close(lambda: log.removeHandler(handler))
    context.with_resource(warnings.catch_warnings(action="always", category=MorphdbWarning))
    warnings.showwarning = lambda message, *_, **__: _say(f"morphdb: warning: {message}")


for _module in pkgutil.iter_modules(commands.__path__):
    main.add_command(import_module(f"{commands.__name__}.{_module.name}").command, _module.name)
