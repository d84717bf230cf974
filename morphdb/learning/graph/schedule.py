"""Which step of a build can be taken next, while kernels run beside the SQL."""

from collections.abc import Collection

from morphdb.learning.graph.node import Node
from morphdb.learning.graph.plan import Plan


class Schedule:
    """The steps that make all but the `current` tables. A kernel's tables are made once it has ended."""

    def __init__(self, plan: Plan, current: Collection[str]) -> None:
        self._plan = plan
        self.waiting = {node.name: node for node in _kernel_inputs_first(plan, plan.remaining(current))}
        self._started: set[str] = set()
        self._ended: set[str] = set()
        self._scratch: set[str] = set()

    def next_kernel(self) -> Node | None:
        """A table whose kernel can start."""
        kernels = (node for node in self.waiting.values() if self._needs_kernel(node))
        return next(filter(self._has_inputs, kernels), None)

    def next_statement(self) -> Node | None:
        """A step that needs only the database. A kernel's results go first, since they hold memory."""
        filled = (node for node in self.waiting.values() if node.header.kernel in self._ended)
        others = (node for node in self.waiting.values() if not self._is_computed(node))
        return next(filled, None) or next(filter(self._has_inputs, others), None)

    def kernel_started(self, node: Node) -> None:
        self._started.add(node.header.kernel)

    def kernel_ended(self, node: Node) -> None:
        self._ended.add(node.header.kernel)

    def made(self, node: Node) -> None:
        del self.waiting[node.name]
        if node.is_scratch and node.kind == "table" and node.name not in self._plan.given:
            self._scratch.add(node.name)

    def finished_scratch(self) -> list[str]:
        """The scratch tables that no step will read any more, even through a view or macro.

        Each is returned only once.
        """
        readers = (node for node in self.waiting.values() if node.header.kernel not in self._started)
        needed = {source for node in readers for source in self._plan.reads[node.name]}
        for node in reversed(self._plan.order):
            if node.name in needed and node.kind != "table":
                needed.update(self._plan.reads[node.name])
        finished, self._scratch = self._scratch - needed, self._scratch & needed
        return sorted(finished)

    def _is_computed(self, node: Node) -> bool:
        return bool(node.header.kernel) and node.name not in self._plan.given

    def _needs_kernel(self, node: Node) -> bool:
        return self._is_computed(node) and node.header.kernel not in self._started

    def _has_inputs(self, node: Node) -> bool:
        return self.waiting.keys().isdisjoint(self._plan.reads[node.name])


def _kernel_inputs_first(plan: Plan, steps: list[Node]) -> list[Node]:
    """Sorts the steps by the first kernel that needs each, so that kernels can start early.

    The kernel that waits for the fewest steps comes first. The steps that no kernel needs come last, and fill
    the time while kernels run.
    """
    inputs: dict[str, set[str]] = {}
    for node in plan.order:
        inputs[node.name] = {node.name}.union(*(inputs[source] for source in plan.reads[node.name]))
    needed_at = {node.name: len(inputs[node.name] if node.header.kernel else inputs) for node in steps}
    for node in reversed(steps):
        for source in needed_at.keys() & plan.reads[node.name]:
            needed_at[source] = min(needed_at[source], needed_at[node.name])
    return sorted(steps, key=lambda node: needed_at[node.name])
