"""The pages of the docs that come from sql/."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from morphdb.learning.graph.node import Node
from morphdb.learning.graph.plan import nodes
from morphdb.sqlfiles.folders import folders, method_names
from morphdb.sqlfiles.parameters import resolve_parameters, specifications

_NOTICE = "<!-- Generated from sql/ by `python -m documenting`. Edit the sources. -->"
# The parameters that a user is likely to need. The others tune one step, or a method that is not the default.
_MAIN_PARAMETERS = ("stem_strength", "cut_threshold", "word_characters", "casing", "seed")


def pages() -> dict[str, str]:
    """The pages for users, by their paths under docs/."""
    return {"schema.md": _page(_schema()), "parameters.md": _page(_parameters())}


def internal_pages() -> dict[str, str]:
    """The pages for contributors, which are made on demand and are not in git."""
    return {"internals/objects.md": _page(_internals()), "internals/lineage.md": _page(_lineage())}


def _page(blocks: Iterable[str]) -> str:
    return "\n\n".join([_NOTICE, *filter(None, blocks)]) + "\n"


def _schema() -> Iterable[str]:
    public = sorted((node for node in nodes().values() if node.header.public), key=lambda node: node.name)
    yield "# SQL reference"
    yield (
        "These are the public tables, views and macros of a model. They keep working in later releases. "
        "The [glossary](glossary.md) explains the words used here, and the [cookbook](cookbook.md) has "
        "queries to start from. A model also holds [internal objects](contributing.md#generated-pages). "
        "In the DuckDB shell, `FROM morph_help` lists both kinds."
    )
    sections = {
        "Tables and views": [node for node in public if node.kind != "macro"],
        "Macros": [node for node in public if node.kind == "macro"],
    }
    for title, members in sections.items():
        yield f"{title}: " + ", ".join(f"[`{node.name}`](#{node.name})" for node in members) + "."
    for title, members in sections.items():
        yield f"## {title}"
        for node in members:
            yield from _entry(node, "../sql")


def _internals() -> Iterable[str]:
    internal = [node for node in nodes().values() if not node.is_scratch and not node.header.public]
    yield "# Internal tables and macros"
    yield (
        "A model stores these beside the public objects of the [SQL reference](../schema.md). They are open "
        "to query, but any release may change them. Only `tokens`, `vocabulary`, `morph_corrections` and "
        "each method's own macros, such as `morph_lsv_segment`, keep their names in every format. "
        "The [lineage](lineage.md) shows what each object reads."
    )
    for folder in folders():
        if members := [node for node in internal if node.folder == folder]:
            yield f"## sql/{folder}"
            for node in members:
                yield from _entry(node, "../../sql")


def _entry(node: Node, sql_folder: str) -> Iterable[str]:
    """`sql_folder` is the path from the page to sql/."""
    header, kind = node.header, "table macro" if node.is_table_macro else node.kind
    needs = f", in a model learnt with `--method {node.folder}`" * (folders()[node.folder].role == "method")
    yield f"### {node.name}"
    source = f"{sql_folder}/{node.folder}/{node.side}/{node.name}.sql"
    yield f"[`{node.name}{node.arguments}`]({source}), a {kind}{needs}."
    yield _escaped(" ".join(filter(None, [header.purpose, header.row and f"A row is {header.row}"])))
    yield _table(["column", "holds"], [[f"`{name}`", note] for name, note in header.columns.items()])
    yield header.example and f"```sql\n{header.example}\n```"


def _parameters() -> Iterable[str]:
    yield "# Parameters"
    yield (
        "Set one with `morphdb learn --set NAME=VALUE`, or `morphdb.learn(..., parameters={...})`. "
        "A model records its values in `morph_meta`."
    )
    yield "## The main ones\n\nMost users need no others."
    yield _parameter_table(_MAIN_PARAMETERS)
    for folder in folders().values():
        if names := [name for name in folder.parameters if name not in _MAIN_PARAMETERS]:
            yield f"## {folder.name}"
            yield _parameter_table(names)


def _parameter_table(names: Iterable[str]) -> str:
    specs = {name: specifications()[name] for name in names}
    rows = [[f"`{name}`", _default(spec), _allowed(spec), spec["help"]] for name, spec in specs.items()]
    return _table(["name", "default", "allowed", "effect"], rows)


def _default(spec: Mapping[str, Any]) -> str:
    return "empty" if spec["default"] == "" else f"`{str(spec['default']).lower()}`"


def _allowed(spec: Mapping[str, Any]) -> str:
    if "choices" in spec:
        return ", ".join(f"`{choice}`" for choice in spec["choices"])
    if type(spec["default"]) in (int, float):
        return f"{spec.get('min', 0)} " + (f"to {spec['max']}" if "max" in spec else "or more")
    return "`true`, `false`" if isinstance(spec["default"], bool) else "text"


def _lineage() -> Iterable[str]:
    reads = {name: possible_inputs(node) for name, node in nodes().items()}
    yield "# Lineage"
    yield (
        "These charts show what each folder of `sql/`, and then each object in it, is made from. An arrow "
        "leads from an input to what reads it. Every folder may also use the macros of `text`."
    )
    links = {(nodes()[source].folder, nodes()[name].folder) for name in reads for source in reads[name]}
    yield _mermaid(f"{a} --> {b}" for a, b in sorted(links) if a not in (b, "text"))
    yield "Below, a box is a table or view, a rounded box a macro, and a slanted box is from another folder."
    for folder in folders().values():
        own = [name for name, node in nodes().items() if node.folder == folder.name]
        edges = [
            (source, name)
            for name in own
            for source in sorted(reads[name])
            if folder.name == "text" or nodes()[source].folder != "text"
        ]
        shapes = [_shape(nodes()[name], folder.name) for name in sorted({*own, *(a for a, _ in edges)})]
        yield f"## {folder.name}\n\n{folder.summary[0].upper()}{folder.summary[1:]} ({folder.role})."
        yield _mermaid([*shapes, *(f"{a} --> {b}" for a, b in edges)])


def possible_inputs(node: Node) -> set[str]:
    """What the node reads under any choice of its parameters."""
    values = resolve_parameters({}) | {"methods": method_names()}
    names = node.mentions(values)
    for name in node.parameters & specifications().keys():
        for choice in specifications()[name].get("choices", ()):
            names |= node.mentions(values | {name: choice})
    return names & nodes().keys()


def _shape(node: Node, folder: str) -> str:
    shape = "[/{}/]" if node.folder != folder else "({})" if node.kind == "macro" else "[{}]"
    return node.name + shape.format(node.name)


def _mermaid(lines: Iterable[str]) -> str:
    return "\n    ".join(["```mermaid\nflowchart LR", *lines]) + "\n```"


def _table(headings: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
    lines = [headings, ["---"] * len(headings), *rows] if rows else []
    cells = [[_escaped(cell).replace("|", "\\|") for cell in line] for line in lines]
    return "\n".join(f"| {' | '.join(line)} |" for line in cells)


def _escaped(text: str) -> str:
    """Outside code spans, Markdown would take `<s>` for a tag."""
    return "`".join(part if i % 2 else part.replace("<", "&lt;") for i, part in enumerate(text.split("`")))
