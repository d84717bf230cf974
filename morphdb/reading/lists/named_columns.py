"""The argument `columns`, by which a user says which column of a word file holds what."""

from collections.abc import Mapping, Sequence

from morphdb.errors import ParameterError, unknown
from morphdb.reading.lists.headers import HEADINGS, TOP_ROWS, Top, below, content_of, places_of, split_top
from morphdb.reading.lists.rows import Grid, Row
from morphdb.reading.lists.wanted import Wanted
from morphdb.reading.origin import Origin
from morphdb.reading.tables.layout import column_name

Columns = str | Sequence[str] | Mapping[str, str | int] | None


def named_places(grid: Grid, columns: Columns, wanted: Wanted, origin: Origin) -> tuple[Top, dict[str, int]]:
    """The place of each role, from `lemma,word` for the columns in order, or from `word=Form,lemma=3`."""
    named, is_in_order = _parse(columns)
    chosen = {
        role: next(named[content] for content in contents if content in named)
        for role, contents in wanted.contents().items()
        if named.keys() & set(contents)
    }
    if "word" not in chosen or not (wanted.lone_words or chosen.keys() & wanted.roles):
        role = next(iter(wanted.roles))
        raise ParameterError(
            f"--columns must name the word and the {role}: give the columns in order, as in {role},word, "
            f"or by heading or number, as in word=Form,{role}=3"
        )
    top = _top_with(grid, [column for column in chosen.values() if isinstance(column, str)], origin)
    places = {role: _place(column, top, origin) for role, column in chosen.items()}
    if len(set(places.values())) < len(places):
        raise ParameterError("--columns names one column for two things")
    if top.header and is_in_order:
        _refuse_contradiction(top.header, places, origin)
    return top, places


def _parse(columns: Columns) -> tuple[dict[str, str | int], bool]:
    """The heading or number of each content, and whether the columns were listed in order."""
    items = columns.split(",") if isinstance(columns, str) else columns
    if isinstance(items, Mapping):
        pairs, is_in_order = [(str(name), str(column)) for name, column in items.items()], False
    elif not isinstance(items, Sequence) or not all(isinstance(item, str) for item in items):
        raise ParameterError("columns must be a string, a list of names, or a dict such as {'word': 2}")
    elif is_in_order := not any("=" in item for item in items):
        pairs = [(name, str(number)) for number, name in enumerate(items, 1) if content_of(name)]
    else:
        pairs = [(name, column) for name, _, column in (item.partition("=") for item in items)]
    named: dict[str, str | int] = {}
    for name, column in pairs:
        if not (content := content_of(name)):
            raise unknown("kind of column", name.strip(), ["word", *HEADINGS])
        named.setdefault(content, int(column) if column.strip().isdecimal() else column)
    return named, is_in_order


def _top_with(grid: Grid, headings: list[str], origin: Origin) -> Top:
    if not headings:
        return split_top(grid)
    for index, row in enumerate(grid.rows[:TOP_ROWS]):
        if set(map(column_name, headings)) <= set(map(column_name, row.cells)):
            return below(grid.rows, index)
    raise origin.error(f"no row at its top has the heading {' and '.join(map(repr, headings))}")


def _place(column: str | int, top: Top, origin: Origin) -> int:
    rows = [top.header, *top.body] if top.header else top.body
    if isinstance(column, str):
        return list(map(column_name, rows[0].cells)).index(column_name(column))
    if not 1 <= column <= (width := max(len(row.cells) for row in rows)):
        raise origin.error(f"there is no column {column}; they are numbered from 1 to {width}")
    return column - 1


def _refuse_contradiction(header: Row, places: dict[str, int], origin: Origin) -> None:
    """`word,lemma` may have been meant to pick two headings, and not to give their order."""
    for role, place in places.items():
        if (headed := places_of(content_of(role) or role, header.cells)) and place not in headed:
            cause = (
                f"the header has the {role} in column {headed[0] + 1}, and --columns in column {place + 1}"
            )
            raise origin.error(f"{cause}; to overrule the header, give numbers, as in {role}={place + 1}")
