"""The SparkSession to count in: the user's own, or else one on this machine that lasts for the call."""

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from importlib.util import find_spec
from typing import Any

from morphdb.errors import ModelError, ParameterError, first_line

_LOOPBACK = "127.0.0.1"
_DEFAULT_MEMORY = 2 << 30
_LEAST_MEMORY = 512 << 20


def missing_for_spark() -> str | None:
    """Why Spark cannot start here, if it cannot."""
    if find_spec("pyspark") is None:
        return "Spark needs pyspark: run pip install '.[spark]' in the checkout"
    if not (os.environ.get("JAVA_HOME") or shutil.which("java")):
        return "Spark needs Java 17 or later: install it, or set JAVA_HOME"
    return None


@contextmanager
def spark_session(given: Any = None, memory: int | None = None) -> Iterator[Any]:
    if given is None and (reason := missing_for_spark()):
        raise ParameterError(reason)
    from pyspark.errors import PySparkException
    from pyspark.sql import SparkSession

    try:
        given = given or SparkSession.active()
    except PySparkException:
        given = None
    if given is not None:
        yield given
        return
    settings: dict[str, Any] = {
        "spark.driver.bindAddress": _LOOPBACK,
        "spark.driver.host": _LOOPBACK,
        "spark.driver.memory": f"{max(memory or _DEFAULT_MEMORY, _LEAST_MEMORY) >> 20}m",
        "spark.log.level": "OFF",
        "spark.ui.enabled": "false",
        "spark.ui.showConsoleProgress": "false",
    }
    try:
        own = SparkSession.builder.master("local[*]").appName("morphdb").config(map=settings).getOrCreate()
    except PySparkException as error:
        raise ModelError(f"Spark did not start; it needs Java 17 or later: {first_line(error)}") from error
    with own:
        yield own
