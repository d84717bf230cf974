"""The libraries that only the extra `documents` installs."""

from importlib.util import find_spec

from morphdb.reading.origin import Origin


def require_library(module: str, document: str, origin: Origin) -> None:
    if find_spec(module) is None:
        install = 'run pip install ".[documents]" in the checkout'
        raise origin.error(f"this is {document}, which needs {module}: {install}")
