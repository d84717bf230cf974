import ast
from pathlib import Path

import morphdb.reading

READING = Path(morphdb.reading.__file__).parent
ORDER = ["origin", "text", "options", "tables", "lists", "files", "sources"]


def test_a_module_imports_only_from_its_own_part_of_reading_and_earlier_ones():
    upward = []
    for path in set(READING.rglob("*.py")) - {READING / "__init__.py"}:
        allowed = ORDER[: ORDER.index(path.relative_to(READING).parts[0].removesuffix(".py")) + 1]
        for line in ast.walk(ast.parse(path.read_text("utf-8"))):
            is_ours = isinstance(line, ast.ImportFrom) and line.module.startswith("morphdb.reading.")
            if is_ours and line.module.split(".")[2] not in allowed:
                upward.append((path.name, line.module))
    assert upward == []
