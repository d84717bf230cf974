"""The comment at the top of a SQL file, which is the only source of that object's documentation."""

import re
from dataclasses import dataclass
from itertools import takewhile

_LABEL = re.compile(r"(Row|Example|Kernel): (.*)")
_COLUMN = re.compile(r"  (\w+): (.*)")


@dataclass(frozen=True)
class Header:
    purpose: str
    row: str
    columns: dict[str, str]
    example: str
    kernel: str
    public: bool


def parse_header(sql: str) -> Header:
    """Any line that starts no new field continues the field before it."""
    fields = {"Purpose": ""}
    columns: dict[str, str] = {}
    target, key, public = fields, "Purpose", False
    for comment in takewhile(lambda line: line.startswith("--"), sql.splitlines()):
        line = comment[3:]
        if line == "Public.":
            public = True
        elif match := _LABEL.fullmatch(line) or _COLUMN.fullmatch(line):
            target, key = (fields if match.re is _LABEL else columns), match[1]
            target[key] = match[2]
        else:
            target[key] = f"{target[key]} {line.strip()}".strip()
    return Header(
        purpose=fields["Purpose"],
        row=fields.get("Row", ""),
        columns=columns,
        example=fields.get("Example", ""),
        kernel=fields.get("Kernel", ""),
        public=public,
    )
