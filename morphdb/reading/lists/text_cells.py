"""The apostrophe that keeps a cell of a CSV file text when a spreadsheet opens it."""

import polars as pl

# What Excel and LibreOffice read as TRUE and FALSE in their locales, and what data tools read as a number or
# as missing.
_VALUES = """
    true false wahr falsch vrai faux verdadero falso vero verdadeiro waar onwaar sant falskt sand falsk
    sann usann tosi epätosi prawda fałsz pravda nepravda igaz hamis doğru yanlış adevărat fals cert tõene
    väär tiesa netiesa patiess aplams resnično neresnično egiazkoa faltsua benar salah истина ложь істина
    хибність αληθές ψευδές nan null inf infinity
"""
# A formula or a comment starts with a sign, and a number or a date has a digit.
_NO_PLAIN_WORD = rf"(?:[\W_]|.*\d|(?i:{'|'.join(_VALUES.split())})$)"


def guarded(cells: pl.Expr) -> pl.Expr:
    return cells.str.replace(f"^({_NO_PLAIN_WORD})", "'$1")


def unguarded(cells: pl.Expr) -> pl.Expr:
    """The apostrophe of a word that was typed, such as 'tis, stays."""
    return cells.str.replace(f"^'({_NO_PLAIN_WORD})", "$1")
