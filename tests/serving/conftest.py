import shutil
import threading
from contextlib import ExitStack, contextmanager
from pathlib import Path

import pytest

from morphdb.serving.server import serving


@pytest.fixture
def serve(tmp_path):
    """with serve(model) as link: a page for a copy of the model, which is `serve.path`."""

    @contextmanager
    def run(model, text=(), words=None):
        shutil.copy(model.path, run.path)
        with (
            serving(run.path, list(map(str, text)), words, "127.0.0.1", 0) as (server, link),
            ExitStack() as stack,
        ):
            threading.Thread(target=server.serve_forever, args=[0.02]).start()
            stack.callback(server.shutdown)
            yield link

    run.path = Path(tmp_path, "served.duckdb")
    return run
