import pickle
import shutil
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from multiprocessing import get_context
from operator import attrgetter

import duckdb
import numpy as np
import pandas
import polars as pl
import pyarrow as pa
import pytest

import morphdb
from fixtures.counting import shard_rows
from morphdb.using.word_columns import Analysis

ADDED = ["stem", "root", "morphs", "cluster"]


@pytest.fixture(scope="module")
def words(grammar):
    verb = grammar.roots["verb"][0]
    return [f"{verb}ing", None, f"{verb}ED", "", "blorfed", f"{verb}ing"]


@pytest.fixture(scope="module")
def expected(planted_model, words):
    return planted_model.sql(
        """SELECT w AS word, morph_stem(w) AS stem, morph_root(w) AS root, morph_segment(w) AS morphs,
        morph_cluster(w) AS cluster FROM unnest(?) WITH ORDINALITY t(w, i) ORDER BY i""",
        [words],
    )


def test_expressions_agree_with_the_macros_in_a_streaming_query(planted_model, expected):
    word, model = pl.col("word"), planted_model
    query = expected.lazy().select(
        word, model.stem(word), model.root(word), model.segment(word), model.cluster(word)
    )
    assert query.collect_schema() == expected.schema
    assert query.collect(engine="streaming").equals(expected)


def test_several_columns_each_get_their_own(planted_model, expected):
    frame = expected.select(a="word", b=pl.col("word").reverse())
    stems = frame.with_columns(a_stem=expected["stem"], b_stem=expected["stem"].reverse())
    for columns in pl.col("a", "b"), pl.all():
        assert (
            frame.lazy().with_columns(planted_model.stem(columns)).collect(engine="streaming").equals(stems)
        )
    assert frame.select(planted_model.stem(pl.first())).equals(expected.select("stem"))


def test_a_selector_names_its_results_by_the_frame_that_it_meets(planted_model, expected):
    morphs = planted_model.segment(pl.col(pl.String))
    assert expected.select("word").select(morphs).equals(expected.select("morphs"))
    schema = expected.lazy().select("word", "root").select(morphs).collect_schema()
    assert schema == dict.fromkeys(["word_morphs", "root_morphs"], pl.List(pl.String))


@pytest.mark.filterwarnings("error::polars.exceptions.UnstableWarning", "ignore:.*like a word list")
def test_nothing_rests_on_an_unstable_function_of_polars(planted_model, expected, tmp_path, monkeypatch):
    monkeypatch.setenv("POLARS_WARN_UNSTABLE", "1")
    stems = expected.select(planted_model.stem(pl.col("word", "root")))
    assert stems["word_stem"].equals(expected["stem"])
    shard = morphdb.count(expected.lazy().select("word"), tmp_path / "shard")
    assert ("blorfed", "") in shard_rows(shard, "counted_pairs")
    planted_model.export(tmp_path / "stems.txt", "solr", method="lsv")


@pytest.mark.parametrize("dtype", [object, "str", "string", "string[python]", "category"])
@pytest.mark.parametrize(
    "part",
    [
        pandas.Series.copy,
        pandas.Series.unique,
        pandas.Series.tolist,
        pandas.Series.to_numpy,
        pandas.Index,
        attrgetter("values"),
        attrgetter("array"),
    ],
)
def test_every_container_of_pandas_is_taken_with_its_missing_words(planted_model, dtype, part):
    column = pandas.Series([np.nan, "Haladed", "nan"], dtype=dtype)
    assert planted_model.stem(part(column)).to_list() == [None, "halad", "nan"]


@pytest.mark.parametrize("words", [["a", 1.5], pandas.Series(["a", 1]), pandas.array([1, None])])
def test_a_number_is_no_missing_word(planted_model, words):
    with pytest.raises(morphdb.InputError, match="must be text"):
        planted_model.stem(words)


def test_a_word_is_analysed_once_however_many_batches_hold_it():
    asked = []

    def shout(words):
        asked.extend(words["word"])
        return words.with_columns(result=pl.col("word").str.to_uppercase())

    analysis = Analysis("loud", pl.String(), shout)
    assert analysis(["a", "b", None, "a"]).to_list() == ["A", "B", None, "A"]
    assert analysis(["c", "b"]).to_list() == ["C", "B"]
    assert analysis([]).to_list() == []
    assert sorted(asked) == ["a", "b", "c"]


def test_annotate_keeps_the_kind_of_frame_its_order_and_its_nulls(planted_model, words, expected):
    frame = pl.DataFrame({"word": words})
    assert planted_model.annotate(frame, "word").equals(expected)
    assert planted_model.annotate(frame.lazy(), "word").collect(engine="streaming").equals(expected)
    table = planted_model.annotate(pa.table({"word": pa.array(words).dictionary_encode()}), "word")
    assert table.to_pylist() == expected.to_dicts()


def test_annotate_keeps_a_pandas_index(planted_model, words, expected):
    frame = pandas.DataFrame({"word": words}, index=[9, 9, 3, 2, 1, 0])
    annotated = planted_model.annotate(frame, "word")
    assert list(annotated.index) == [9, 9, 3, 2, 1, 0]
    assert list(frame.columns) == ["word"]
    assert pl.from_pandas(annotated).to_dicts() == expected.to_dicts()


def test_annotate_takes_an_empty_frame_and_a_prefix(planted_model):
    annotated = planted_model.annotate(pl.DataFrame({"stem": []}), "stem", prefix="m_")
    assert annotated.columns == ["stem", *(f"m_{name}" for name in ADDED)]


@pytest.mark.parametrize(
    ("frame", "cause"),
    [
        (pl.DataFrame({"words": ["a"]}), "nearest is 'words'"),
        (pl.DataFrame({"word": ["a"], "stem": ["b"]}), "already has stem"),
        (pl.DataFrame({"word": [1]}), "must be text"),
        (["a"], "not list"),
    ],
)
def test_annotate_names_what_is_wrong(planted_model, frame, cause):
    with pytest.raises(morphdb.MorphdbError, match=cause):
        planted_model.annotate(frame, "word")


def test_threads_share_a_model(planted_model, words, expected):
    with ThreadPoolExecutor(3) as pool:
        stems = list(pool.map(planted_model.stem, [words[:2], words[2:4], words[4:]]))
    assert pl.concat(stems).equals(expected["stem"])


def test_a_worker_process_gets_the_same_answers(planted_model, words, expected):
    with ProcessPoolExecutor(1, mp_context=get_context("spawn")) as pool:
        assert pool.submit(planted_model.stem, words).result().equals(expected["stem"])


@pytest.mark.parametrize(
    ("maker", "rewritten"), [("text_stemmer", "Sazoq!"), ("text_segmenter", "Sazoq@@ing!")]
)
def test_a_function_on_texts_can_be_pickled_without_the_words_that_it_saw(planted_model, maker, rewritten):
    rewrite = getattr(planted_model, maker)()
    rewrite("Sazoqing!")
    pickled = pickle.dumps(rewrite)
    assert b"azoq" not in pickled
    assert pickle.loads(pickled)("Sazoqing!").to_list() == [rewritten]


def test_a_pickle_never_answers_from_a_replaced_file(planted_model, tmp_path):
    with morphdb.open(shutil.copy(planted_model.path, tmp_path / "m.duckdb")) as model:
        pickled = pickle.dumps(model)
    with duckdb.connect(model.path) as connection:
        connection.execute("UPDATE morph_meta SET value = 'other' WHERE key = 'model_id'")
    with pytest.raises(morphdb.ModelError, match="replaced"):
        pickle.loads(pickled).stem("a")
    with pytest.raises(morphdb.ModelError, match="closed"):
        model.stem("a")
