import signal
import sys
import webbrowser
from pathlib import Path

import click

import morphdb
from morphdb.cli import options


@click.command()
@options.model
@click.option("--text", metavar="CORPUS", multiple=True, help="Text to show example sentences from.")
@click.option("--host", metavar="H", default="127.0.0.1", help="Listen here, and not on this computer only.")
@click.option("--port", metavar="N", type=click.IntRange(0, 65535), default=0, help="Use this port.")
@click.option("--words", metavar="FILE", help="The page's own words in your language.")
def command(model_path: str, text: tuple[str, ...], host: str, port: int, words: str | None) -> None:
    """Open a page on which a speaker can teach, check and mend the model."""
    from morphdb.serving.server import serving
    from morphdb.system.interrupts import raising_interrupts

    # If there is no model at the path, this says why before a journal is started beside it.
    morphdb.open(model_path).close()
    with serving(Path(model_path), list(text), words, host, port) as (server, link), raising_interrupts():
        signal.signal(signal.SIGTERM, signal.default_int_handler)
        click.echo(link)
        click.echo("Whoever has this link can change the model. Ctrl-C stops the page.", err=True)
        if sys.stdout.isatty():
            webbrowser.open(link)
        server.serve_forever()
