"""Limits on memory: the one that the user gives, and those that the system sets on the process."""

import re
import sys

from morphdb.errors import ModelError, ParameterError, first_line

# DuckDB cannot run the smallest corpus in less, and counts bytes in 64 bits.
_LEAST, _MOST = 50_000_000, 2**62
_SIZE = re.compile(r"\s*((?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)\s*([a-z]+)\s*")
_UNITS = {"b": 1, "byte": 1, "bytes": 1}
for _power, _prefix in enumerate(("kilo", "mega", "giga", "tera"), 1):
    _UNITS |= dict.fromkeys((_prefix[0], f"{_prefix[0]}b", f"{_prefix}byte", f"{_prefix}bytes"), 1000**_power)
    _UNITS[f"{_prefix[0]}ib"] = 1024**_power


def memory_bytes(memory_limit: str | None) -> int | None:
    """The bytes in a size such as 2GB, as DuckDB writes it. DuckDB 1.4 has no function that parses one."""
    if memory_limit is None:
        return None
    written = _SIZE.fullmatch(str(memory_limit).lower())
    size = float(written[1]) * _UNITS.get(written[2], 0) if written else 0
    if not _LEAST <= size < _MOST:
        raise ParameterError(
            f"the memory limit must be a size such as 2GB, from 50MB up, not {memory_limit!r}"
        )
    return int(size)


def process_limits() -> dict[str, int]:
    """The limits in force, in kilobytes, by their flags in `ulimit`. Only Linux enforces them."""
    if sys.platform != "linux":
        return {}
    import resource

    limits = {
        "-v": resource.getrlimit(resource.RLIMIT_AS)[0],
        "-d": resource.getrlimit(resource.RLIMIT_DATA)[0],
    }
    return {flag: size // 1024 for flag, size in limits.items() if size != resource.RLIM_INFINITY}


def named_process_limits() -> str:
    return " and ".join(f"ulimit {flag} {size}" for flag, size in process_limits().items())


def out_of_memory(work: str, error: BaseException) -> ModelError:
    return ModelError(f"{work} needs a higher memory limit: {first_line(error) or 'out of memory'}")


def naming_limits(message: str) -> str:
    """Adds any `ulimit` on memory to an error message.

    Every error gets it, since a refused allocation may be reported as anything, even as a failed import.
    """
    return f"{message} (it ran under {named_process_limits()})" if process_limits() else message
