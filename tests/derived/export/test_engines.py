"""The dictionaries in the real programs, set up as docs/engines.md says. Each model is named tr, as there."""

import json
import os
import shlex
import shutil
import subprocess
from functools import partial

import polars as pl
import pytest

import morphdb
from fixtures.engines import chains, hunspell, lucene, opensearch, postgresql

pytestmark = pytest.mark.integration

DOCUMENTS = ["Hava güzel.", "Türkiye’de 1990 YILINDA", "‘Zorbistan’de’ yıl\xadlar"]
FOUND = {"türkiye yılı": {1}, "TÜRKİYE'NİN": {1}, "Zorbistan": {2}, "yıl": {1, 2}, "havuç": set()}
UNSEEN = "yılları"


def require(engine):
    if not engine.is_installed():
        pytest.skip(f"{engine.__name__.rpartition('.')[2]} is not installed")


@pytest.fixture(scope="module")
def server():
    require(postgresql)
    with postgresql.running_server() as running:
        yield running


@pytest.fixture
def installed(server, tmp_path):
    """installed(model): the name of the model's configuration, in an empty database."""

    def install(model):
        server.sql("DROP SCHEMA public CASCADE; CREATE SCHEMA public")
        model.export(tmp_path / "tr", "postgresql")
        return server.install(tmp_path / "tr")

    return install


def in_lucene(model, words, folder):
    require(lucene)
    model.export(folder / "tr", "hunspell")
    # Every stem is asked for, so that a wrong one cannot hide behind a longer one.
    *chain, stemmer = chains.not_turkish(chains.solr())
    chain.append(stemmer._replace(options={**stemmer.options, "longestOnly": "false"}))
    return {word: answer.terms for word, answer in lucene.search(folder, chain, words).items()}


def in_hunspell(model, words, folder):
    require(hunspell)
    model.export(folder, "hunspell")
    return hunspell.stems(folder, words)


def in_postgresql(model, words, server, installed):
    as_in_model = str.maketrans("ʼˌˑ", "'\u200c·")
    return {
        word: [lexeme.translate(as_in_model) for token in tokens for lexeme in token]
        for word, tokens in server.terms(installed(model), words).items()
    }


@pytest.fixture(params=["lucene", "hunspell", "postgresql"])
def stems(request, tmp_path):
    """stems(model, words): all the stems that an engine gives each word."""
    if request.param == "postgresql":
        return partial(
            in_postgresql, **{name: request.getfixturevalue(name) for name in ("server", "installed")}
        )
    return partial(in_lucene if request.param == "lucene" else in_hunspell, folder=tmp_path)


def own_stems(model, *others):
    words = [*model.sql("SELECT word FROM words")["word"], *others]
    return {word: [stem] for word, stem in zip(words, model.stem(words), strict=True)}


def test_known_words_get_just_their_stems_and_most_unseen_forms_theirs(stems, corrected, grammar):
    known = own_stems(corrected, "geese", "o’hares")
    unseen = {
        word: [lemma] for word, lemma in grammar.lemmas().items() if word not in known and lemma in known
    }
    found = stems(corrected, [*known, *unseen])
    assert {word: found[word] for word in known} == known
    assert len(unseen) > 20
    assert sum(found[word] == known[lemma] for word, (lemma,) in unseen.items()) > 0.9 * len(unseen)


def test_a_prefix_is_taken_off_an_unseen_form(stems, prefixing, grammar):
    verb = grammar.roots["verb"][0][::-1]
    wanted = own_stems(prefixing)
    wanted["gni" + verb] = wanted[verb]
    assert stems(prefixing, wanted) == wanted


def test_words_stay_whole_at_marks_joiners_and_apostrophes(stems, turkish):
    wanted = {word: ["foreign"] for word in ("οδος", "می\u200cروم", "పుస్తకంలో", "col·lecció")} | {
        "mc'nin": ["brand"]
    }
    assert stems(turkish, wanted) == wanted


@pytest.fixture
def knowing(small_model, monkeypatch):
    """knowing({word: stem}): a model that exports just these words."""

    def model(known):
        frame = pl.DataFrame({"word": list(known), "stem": list(known.values())})
        for module in "hunspell", "postgresql":
            monkeypatch.setattr(f"morphdb.derived.export.{module}.stemmed", lambda *_, **__: frame)
        return small_model

    return model


def test_a_model_that_joins_no_words_works(stems, knowing):
    assert stems(knowing({"cat": "cat", "dog": "dog"}), ["cat", "dog"]) == {"cat": ["cat"], "dog": ["dog"]}


def test_a_prefix_and_a_suffix_go_together_only_on_a_stem_that_takes_both(stems, knowing):
    known = {form: stem for stem in ("walk", "work") for form in ("ge" + stem, stem + "s")}
    found = stems(knowing(known | {"cats": "cat"}), ["gewalks", "gecats"])
    assert found["gewalks"] == ["walk"]
    assert "cat" not in found["gecats"]


def test_no_rule_gives_a_known_word_a_second_stem(stems, knowing):
    verbs = ["walk", "work", "wink", "wreck", "whisk", "weak"]
    known = {form: verb for verb in verbs[:4] for form in ("ge" + verb, verb + "s")}
    known |= {word: word for word in (*verbs, "whisks", "geweaks")}
    assert stems(knowing(known), known) == {word: [stem] for word, stem in known.items()}


def test_an_unseen_form_takes_the_stem_of_the_irregular_form_that_it_is_built_on(knowing, tmp_path):
    known = {"cats": "cat", "bats": "bat", "went": "go"}
    assert in_hunspell(knowing(known), ["wents"], tmp_path) == {"wents": ["go"]}


@pytest.mark.parametrize("known_only", [False, True])
@pytest.mark.parametrize("product", ["solr", "elasticsearch"])
def test_an_inflected_query_finds_its_document_in_lucene(turkish, tmp_path, product, known_only):
    require(lucene)
    if known_only:
        turkish.export(tmp_path / "tr.txt", product)
    else:
        turkish.export(tmp_path / ("tr" if product == "solr" else "hunspell/tr"), "hunspell")
    read = chains.solr if product == "solr" else partial(chains.elasticsearch, tmp_path)
    wanted = FOUND | {UNSEEN: set() if known_only else {1, 2}}
    answers = lucene.search(tmp_path, read(known_only=known_only), wanted, DOCUMENTS)
    assert {query: answer.documents for query, answer in answers.items()} == wanted


def test_an_inflected_query_finds_its_document_in_opensearch(turkish, tmp_path):
    require(opensearch)
    turkish.export(tmp_path / "hunspell/tr", "hunspell")
    turkish.export(tmp_path / "tr.txt", "opensearch")
    body, override = map(json.loads, chains.blocks("json"))
    with opensearch.running_node(tmp_path) as node:
        for index, unseen in ("rules", {1, 2}), ("known", set()):
            node.ask("PUT", index, body)
            for number, text in enumerate(DOCUMENTS):
                node.ask("PUT", f"{index}/_doc/{number}?refresh=true", {"body": text})
            for query, wanted in (FOUND | {UNSEEN: unseen}).items():
                asked = {"query": {"match": {"body": {"query": query, "operator": "and"}}}}
                hits = node.ask("POST", f"{index}/_search", asked)["hits"]["hits"]
                assert {int(hit["_id"]) for hit in hits} == wanted, query
            body["settings"]["analysis"]["filter"]["stems"] = override


def test_solr_and_elasticsearch_prepare_words_alike(tmp_path):
    (tmp_path / "tr.txt").touch()
    assert chains.elasticsearch(tmp_path, known_only=True)[:-1] == chains.solr()[:-1]


def test_lucene_takes_the_final_sigma_and_the_known_words_before_the_rules(turkish, tmp_path):
    require(lucene)
    turkish.export(tmp_path / "tr.txt", "solr")
    turkish.export(tmp_path / "tr", "hunspell")
    *preparing, by_rules = chains.not_turkish(chains.solr())
    sigma = lucene.Step("filter", "patternreplace", {"pattern": "σ$", "replacement": "ς"})
    chain, text = [*preparing, sigma, chains.solr(known_only=True)[-1], by_rules], f"ΟΔΟΣ yılın {UNSEEN}"
    assert lucene.search(tmp_path, chain, [text])[text].terms == ["foreign", "yıl", "yıl"]


def test_an_inflected_query_finds_its_document_in_postgresql(turkish, server, installed):
    installed(turkish)
    index, query = chains.blocks("sql")
    table = """CREATE TABLE docs AS
        SELECT number - 1 AS id, body
        FROM json_array_elements_text(:'texts') WITH ORDINALITY AS given(body, number);"""
    server.sql(table + index, texts=json.dumps([*DOCUMENTS, "ΟΔΟΣ, yarı-YILIN"]))
    wanted = FOUND | {"yıl": {1, 2, 3}, UNSEEN: {1, 2, 3}, "yarı-yıllar": {3}, "οδος": {3}}
    asking = query.replace("'türkiye yılı'", ":'typed'")
    assert {typed: set(map(int, server.sql(asking, typed=typed).split())) for typed in wanted} == wanted


def test_the_page_updates_postgresql_after_a_correction(
    turkish, server, installed, cli, tmp_path, monkeypatch
):
    installed(turkish)
    index, query = chains.blocks("sql")
    server.sql("CREATE TABLE docs AS SELECT 1 AS id, 'YILINDA' AS body UNION SELECT 2, 'yıllar';" + index)
    corrected, other = (query.replace("türkiye yılı", typed) for typed in ("yılında", "yıl"))
    export, copy, update = chains.commands("Updating PostgreSQL")
    copy = copy.replace("$(pg_config --sharedir)", str(server.dictionaries.parent))
    update = update.replace("psql", shlex.join(server.psql))
    monkeypatch.chdir(tmp_path)

    # A connection from a pool, which has loaded the first dictionaries.
    options = {"encoding": "utf-8", "env": {"PATH": os.defpath, "LC_ALL": "C.UTF-8"}}
    with subprocess.Popen(server.psql, stdin=subprocess.PIPE, stdout=subprocess.PIPE, **options) as pooled:
        print(
            f"SELECT count(*) FROM ({corrected.strip().rstrip(';')}) AS hits;", file=pooled.stdin, flush=True
        )
        assert pooled.stdout.readline() == "2\n"
        morphdb.correct(shutil.copy(turkish.path, "tr.duckdb"), "yılında", stem="during")
        assert cli(*export.split()[1:]).exit_code == 0
        for command in copy, update, update:
            subprocess.run(command, shell=True, check=True, **options)
        assert pooled.communicate(corrected + other)[0].split() == ["1", "2"]
    assert [server.sql(corrected), server.sql(other)] == ["1\n", "2\n"]


def test_the_hunspell_program_gives_a_query_the_stems_of_its_document(turkish, tmp_path):
    found = in_hunspell(turkish, [DOCUMENTS[1], f"türkiye {UNSEEN}"], tmp_path)
    assert found["Türkiye’de"] == found["türkiye"] == ["türkiye"]
    assert found["YILINDA"] == found[UNSEEN] == ["yıl"]


def test_postgresql_reads_the_hunspell_export(turkish, server, tmp_path):
    turkish.export(tmp_path, "hunspell")
    for ours, theirs in ("tr.aff", "plain.affix"), ("tr.dic", "plain.dict"):
        server.add_file(tmp_path / ours, theirs)
    script = """CREATE TEXT SEARCH DICTIONARY plain (TEMPLATE = ispell, DICTFILE = plain, AFFFILE = plain);
        SELECT unnest(ts_lexize('plain', :'word'))"""
    assert "yıl" in server.sql(script, word=UNSEEN).split()


def test_postgresql_takes_the_name_of_the_model_or_says_why_not(small_model, server, installed, tmp_path):
    with morphdb.open(shutil.copy(small_model.path, tmp_path / "2024 User's.v1.duckdb")) as model:
        assert installed(model) == "morphdb_2024_user_s_v1"
    for name in "русский", "a" * 48:
        path = shutil.copy(small_model.path, tmp_path / f"{name}.duckdb")
        with morphdb.open(path) as model, pytest.raises(morphdb.ModelError, match=f"rename {name}.duckdb"):
            model.export(tmp_path / "refused", "postgresql")
    assert not (tmp_path / "refused").exists()
