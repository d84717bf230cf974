"""The order of a build, and the fingerprints that tell which of its steps are already done."""

import hashlib
import json
from collections.abc import Collection, Iterable, Mapping
from functools import cache
from typing import Any

from morphdb.learning.graph.kernel import load_constants
from morphdb.learning.graph.node import Node
from morphdb.sqlfiles.folders import SQL_ROOT, folders


@cache
def nodes() -> dict[str, Node]:
    found: dict[str, Node] = {}
    for folder in folders():
        paths = [path for side in ("learn", "answer") for path in (SQL_ROOT / folder / side).glob("*.sql")]
        for node in map(Node, sorted(paths, key=lambda path: path.name)):
            if node.name in found:
                raise ValueError(f"{node.name} is defined in both {found[node.name].folder} and {folder}")
            found[node.name] = node
    return found


def constants() -> dict[str, Any]:
    modules = [load_constants(folder.constants) for folder in folders().values() if folder.constants]
    return {name: value for module in modules for name, value in module.items()}


def stem_constants() -> str:
    """For `morph_meta`, from where the Python stemmer takes the constants of the model's own macro."""
    found = load_constants(folders()["lexemes"].constants)
    return json.dumps({name.removeprefix("STEM_").lower(): value for name, value in found.items()})


def model_contents(methods: Collection[str]) -> list[str]:
    """What a model with these methods must hold."""
    return [
        name
        for name, node in nodes().items()
        if not node.is_scratch and (node.folder in methods or folders()[node.folder].role == "core")
    ]


def digest(*parts: object) -> str:
    return hashlib.sha256(repr(parts).encode()).hexdigest()[:16]


class Plan:
    """The steps that make `targets`, each after those that it reads.

    `given` holds the fingerprints of the tables that the caller supplies.
    """

    def __init__(self, targets: Iterable[str], values: Mapping[str, Any], given: Mapping[str, str]) -> None:
        self.values = constants() | dict(values)
        self.given = given
        self.reads: dict[str, list[str]] = {}
        self.fingerprints: dict[str, str] = {}
        self.targets = list(targets)
        for name in self.targets:
            self._visit(name, ())
        self.order = [nodes()[name] for name in self.fingerprints]
        self.model_id = digest(sorted(self.fingerprints.items()))

    def _visit(self, name: str, path: tuple[str, ...]) -> None:
        if name in path:
            raise ValueError(f"the SQL files form a cycle: {' -> '.join((*path, name))}")
        if name in self.fingerprints:
            return
        if name in self.given:
            self.reads[name], self.fingerprints[name] = [], self.given[name]
            return
        node = nodes()[name]
        self.reads[name] = sorted(node.mentions(self.values) & nodes().keys())
        for source in self.reads[name]:
            self._visit(source, (*path, name))
        self.fingerprints[name] = digest(
            node.body,
            node.kernel and node.kernel.source,
            [(parameter, self.values[parameter]) for parameter in sorted(node.parameters)],
            [self.fingerprints[source] for source in self.reads[name]],
        )
        # A kernel's other outputs cost nothing more, so they are kept too.
        for sibling in nodes().values():
            if node.kernel and sibling.header.kernel == node.header.kernel and not sibling.is_scratch:
                self._visit(sibling.name, ())

    def current(self, built: Mapping[str, str]) -> set[str]:
        """The stored tables among `built` (name to fingerprint) that need no rebuilding."""
        return {
            node.name
            for node in self.order
            if node.is_stored_table
            and node.name not in self.given
            and built.get(node.name) == self.fingerprints[node.name]
        }

    def remaining(self, current: Collection[str]) -> list[Node]:
        """All stored objects but the current tables, and the scratch ones that those need."""
        needed = {node.name for node in self.order if not node.is_scratch} | set(self.targets)
        needed -= set(current)
        for node in reversed(self.order):
            if node.name in needed:
                needed.update(source for source in self.reads[node.name] if source not in current)
        return [node for node in self.order if node.name in needed]
