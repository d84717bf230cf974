"""The apostrophe that keeps a cell of a CSV file text when a spreadsheet opens it."""

import re

# What Excel and LibreOffice read as TRUE and FALSE in their locales, and what data tools read as a number or
# as missing.
_VALUES = """
    true false wahr falsch vrai faux verdadero falso vero verdadeiro waar onwaar sant falskt sand falsk
    sann usann tosi epätosi prawda fałsz pravda nepravda igaz hamis doğru yanlış adevărat fals cert tõene
    väär tiesa netiesa patiess aplams resnično neresnično egiazkoa faltsua benar salah истина ложь істина
    хибність αληθές ψευδές nan null inf infinity
"""
_VALUE = re.compile("|".join(_VALUES.split()), re.IGNORECASE)
# A formula or a comment starts with a sign, and a number or a date has a digit.
_NO_PLAIN_WORD = re.compile(r"^[\W_]|\d")


def guarded(cell: str) -> str:
    return f"'{cell}" if _needs_guard(cell) else cell


def unguarded(cell: str) -> str:
    """The apostrophe of a word that was typed, such as 'tis, stays."""
    return cell[1:] if cell.startswith("'") and _needs_guard(cell[1:]) else cell


def _needs_guard(cell: str) -> bool:
    return bool(_NO_PLAIN_WORD.search(cell) or _VALUE.fullmatch(cell))
