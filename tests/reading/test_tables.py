import csv
import gzip
import io
import json

import duckdb
import pandas
import polars as pl
import pytest

from fixtures.prose import ENGLISH
from morphdb import InputError, MorphdbWarning

TEXTS = [*ENGLISH, "null", "NA", "'); DROP TABLE docs; --"]
FRAME = pl.DataFrame({"id": range(7), "author": "Ann Lee", "body": TEXTS, "url": "https://example.org/a"})
BOTH = FRAME.with_columns(title=pl.lit("The miller and the baker"))


def as_csv(rows, **style):
    csv.writer(buffer := io.StringIO(), **style).writerows(rows)
    return buffer.getvalue()


ROWS = [FRAME.columns, *FRAME.rows()]
FILES = {
    "commas.csv": as_csv(ROWS),
    "semicolons.csv": "sep=;\n" + as_csv(ROWS, delimiter=";"),
    "quoted.tsv": as_csv(ROWS, delimiter="\t", quoting=csv.QUOTE_ALL),
    "raw.tsv": "\n".join("\t".join(map(str, row)) for row in ROWS),
    "titled.csv": "Our texts,,,\n,,,\n" + as_csv(ROWS) + ",,,\n",
    "headless.tsv": as_csv(ROWS[1:], delimiter="\t"),
    "joined.csv": as_csv(ROWS[:3] + ROWS[:1] + ROWS[3:]),
    "one column.csv": as_csv([["text"], *zip(TEXTS)]),
    "one raw column.csv": "\n".join(["text", *TEXTS]),
    "pandas.csv": pandas.DataFrame({"body": TEXTS}).to_csv(),
    "unicode.csv": as_csv(ROWS, delimiter="\t").encode("utf-16"),
    "packed.csv.gz": gzip.compress(as_csv(ROWS).encode()),
    "lines.jsonl": FRAME.write_ndjson() + "\n\n",
    "unnamed": FRAME.write_ndjson(),
    "nested.jsonl": "\n".join(json.dumps({"doc": {"body": text}, "tags": [1]}) for text in TEXTS),
    "wrapped.json": json.dumps({"version": "v1", "data": FRAME.to_dicts()}),
    "tokens.jsonl": "\n".join(json.dumps(text.split()) for text in TEXTS),
    "table.txt": FRAME.rename({"body": "text"}).write_csv(),
    "labelled.tsv": "".join(f"spam\t{text}\n" for text in TEXTS),
    "array.json": json.dumps(FRAME.to_dicts(), indent=2),
    "table.parquet": FRAME.to_pandas().to_parquet(),
    "table.parquet.gz": gzip.compress(FRAME.to_pandas().to_parquet()),
    "table.arrow": FRAME.write_ipc(None).getvalue(),
}


@pytest.mark.parametrize("name", FILES)
def test_the_only_column_of_running_text_is_found(write, text_of, name):
    assert text_of(write(FILES[name], name)) == TEXTS


@pytest.mark.parametrize(
    "source",
    [
        FRAME,
        FRAME.lazy(),
        FRAME["body"].cast(pl.Categorical),
        FRAME.to_pandas(),
        FRAME["body"].to_pandas(),
        FRAME.to_arrow(),
        FRAME["body"].to_arrow(),
        FRAME.to_arrow().to_reader(),
        duckdb.from_arrow(FRAME.to_arrow()),
        FRAME.iter_slices(2),
        FRAME.to_dicts(),
        FRAME.to_dict(as_series=False),
        pandas.DataFrame({"text": TEXTS, "mixed": [1, "x", *[None] * 5]}),
        [*TEXTS, None, float("nan")],
        iter(TEXTS),
        [text.split() for text in TEXTS],
        io.StringIO("\n".join(TEXTS)),
        io.BytesIO("\n".join(TEXTS).encode()),
    ],
    ids=lambda source: type(source).__name__,
)
def test_sources_in_memory(text_of, source):
    assert text_of(source) == TEXTS


@pytest.mark.parametrize(("name", "content"), [("t.csv", BOTH.write_csv()), ("t.jsonl", BOTH.write_ndjson())])
def test_two_fitting_columns_need_a_choice(write, text_of, name, content):
    path = write(content, name)
    with pytest.raises(InputError, match=f"{name}: .*'body', 'title'; choose one with --text-column"):
        text_of(path)
    with pytest.raises(InputError, match="no column 'bdy'; there are 'id', 'author', 'body'"):
        text_of(path, text_column="bdy")
    assert text_of(path, text_column="Body") == TEXTS


def test_naming_a_column_makes_a_table_of_any_file(write, text_of):
    assert text_of(write(BOTH.write_csv()), text_column="body") == TEXTS


def test_a_short_first_row_is_no_header_if_its_label_comes_again(write, text_of):
    assert text_of(write("spam\tbuy now\nspam\tbuy it right now\n", "t.tsv")) == [
        "buy now",
        "buy it right now",
    ]


def test_stray_quotes_in_tsv_do_not_swallow_rows(write, text_of):
    texts = ['"It was a long speech', "and it went on and on", 'until it came to an end"']
    assert text_of(write("".join(f"1\t{text}\n" for text in texts), "t.tsv")) == texts


def test_a_cell_may_hold_several_lines(write, text_of):
    assert text_of(write('id,text\n1,"One line\r\nAnd another"\n', "t.csv")) == ["One line", "And another"]


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("t.csv", "id,text\n1,a b c\n2,d, e f\n", "line 3: expected 2 column.*put quotes"),
        ("t.csv", 'id,text\n1,a b c\n2,"d e f\n3,g h i\n', "line 3: a quote is not closed"),
        ("t.tsv", "id\ttext\n1\ta b c\nand so it goes on\n2\td e f\n", "line 3: expected 2 columns"),
        ("t.jsonl", '{"text": "a"}\n\n{"text": "b\n', "line 3: this is not valid JSON"),
        ("t.parquet", FILES["table.parquet"][:-99], "cannot be read"),
        ("t.parquet", "plain text", "not the parquet file"),
    ],
    ids=lambda value: value[:12] if isinstance(value, str) else "",
)
def test_faulty_tables_are_named(write, text_of, name, content, message):
    with pytest.raises(InputError, match=f"{name}.*{message}"):
        text_of(write(content, name))


def test_records_without_the_column_are_counted(write, text_of):
    with pytest.warns(MorphdbWarning, match="skipped 1 record.* without 'text'"):
        assert text_of(write('{"text": "a b \\ud83d"}\n{"id": 2}\n', "t.jsonl")) == ["a b \ufffd"]


@pytest.mark.parametrize(
    ("source", "message"), [(3, "not int"), ([1.5], "type float"), (FRAME[["id"]], "no column holds text")]
)
def test_what_is_not_text_is_refused(text_of, source, message):
    with pytest.raises(InputError, match=message):
        text_of(source)


def test_a_duckdb_table_or_query(tmp_path, text_of):
    path = tmp_path / "it's.db"
    with duckdb.connect(path) as database:
        database.from_arrow(FRAME.to_arrow()).create("docs")
    assert text_of(path) == TEXTS
    with duckdb.connect(path) as database:
        database.execute("CREATE TABLE \"my notes\" AS SELECT 'a note' AS note")
    assert text_of(path, query="my notes") == ["a note"]
    assert text_of(path, query="main.docs") == TEXTS
    assert text_of(path, query="SELECT body FROM docs WHERE id = 1") == [TEXTS[1]]
    for query, message in [
        (None, "--query; .* docs, my notes"),
        ("DROP TABLE docs", "one SELECT"),
        ("dcs", "dcs"),
    ]:
        with pytest.raises(InputError, match=message):
            text_of(path, query=query)


def conllu(*rows):
    """A row is an id, a form and perhaps a remark."""
    cells = (row.split() + ["_"] for row in rows)
    return "".join("\t".join([number, form, *"_" * 7, remark]) + "\n" for number, form, remark, *_ in cells)


SENTENCES = [
    "# text = Geh zum Haus!\n" + conllu("1 Geh", "2-3 zum", "2 zu", "3 dem", "4 Haus SpaceAfter=No", "5 !"),
    conllu("1 #", "2 null", "2.1 ist", "3 hier"),
]


@pytest.mark.parametrize(("name", "between"), [("a.conllu", "\n"), ("a.txt", "\n\n"), ("a.conllu", "")])
def test_conllu_gives_a_sentence_a_line(write, text_of, block_size, name, between):
    block_size(64)
    assert text_of(write(between.join(SENTENCES), name)) == ["Geh zum Haus!", "# null hier"]


def test_a_faulty_conllu_line_is_refused(write, text_of):
    with pytest.raises(InputError, match="a.conllu: this is not valid CoNLL-U"):
        text_of(write(SENTENCES[0] + "\n1 Geh\n", "a.conllu"))
