"""Progress on standard error, if INFO is on: a bar in a terminal, and a line for each stage in a log."""

import logging
import threading
from collections.abc import Iterator
from contextlib import contextmanager

from tqdm import tqdm

log = logging.getLogger("morphdb")
_SLOW_SECONDS = 3


def bar(description: str, total: int | None = None, unit: str = "step") -> tqdm:
    hidden = None if log.isEnabledFor(logging.INFO) else True
    return tqdm(desc=description, total=total, unit=unit, disable=hidden, leave=False, delay=0.5)


@contextmanager
def announced_if_slow(work: str) -> Iterator[None]:
    """Logs `work` only if it takes a while, so that input that is refused at once shows only its error."""
    timer = threading.Timer(_SLOW_SECONDS, log.info, [work])
    timer.start()
    try:
        yield
    finally:
        timer.cancel()
