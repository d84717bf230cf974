import csv
import io
import json

QUERY = """SELECT '=1+1' AS "-a b", -2 AS n, sum(3) AS total, ['x"', 'క'] AS l, NULL AS nothing,
    'nan'::DOUBLE AS f, 'a;@b' AS "t.u", DATE '2020-01-02' AS d"""


def test_csv_holds_no_formula_and_keeps_numbers(cli, planted_model):
    printed = cli("sql", planted_model.path, QUERY, "--format", "csv").stdout
    assert list(csv.reader(io.StringIO(printed))) == [
        ["'-a b", "n", "total", "l", "nothing", "f", "t.u", "d"],
        ["'=1+1", "-2", "3", '["x\\"","క"]', "", "nan", "a;'@b", "2020-01-02"],
    ]


def test_json_is_exact(cli, planted_model):
    assert json.loads(cli("sql", planted_model.path, QUERY, "--format", "json").stdout) == [
        {
            "-a b": "=1+1",
            "n": -2,
            "total": 3,
            "l": ['x"', "క"],
            "nothing": None,
            "f": None,
            "t.u": "a;@b",
            "d": "2020-01-02",
        }
    ]


def test_no_rows(cli, planted_model):
    printed = [
        cli("sql", planted_model.path, "SELECT 1 AS a LIMIT 0", "--format", f).stdout for f in ("csv", "json")
    ]
    assert printed == ["a\n", "[]\n"]


def test_a_table_shows_every_row(cli, planted_model):
    printed = cli("sql", planted_model.path, "SELECT 'row' || range FROM range(100)").stdout
    assert all(f"row{number} " in printed for number in range(100))
