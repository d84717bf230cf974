"""Progress on standard error: a bar in a terminal, a line a stage in a log. Silent unless INFO is on."""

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
    """Input that is refused at once gets its error alone."""
    timer = threading.Timer(_SLOW_SECONDS, log.info, [work])
    timer.start()
    try:
        yield
    finally:
        timer.cancel()
