"""The program `morphdb`."""

from functools import partial

from morphdb.cli import main
from morphdb.cli.supervising import supervise
from morphdb.system.memory import process_limits


def run() -> None:
    command = partial(main, prog_name="morphdb")
    if process_limits():
        supervise(command)
    command()


if __name__ == "__main__":
    run()
