import re
import shutil
from pathlib import Path

import duckdb
import pytest

import morphdb

pytestmark = pytest.mark.integration

FORMATS = Path(__file__).parents[3] / "fixtures" / "formats"
MARKUP = "</script><img src=x onerror=\"document.title='run'\">"


@pytest.fixture
def show(browser, tmp_path):
    """show(model): its report, open offline. A script error or a request for anything else fails the test."""
    page, problems = browser.new_page(offline=True), []
    path = tmp_path / "report.html"
    page.on("pageerror", problems.append)
    page.on("console", lambda message: message.type == "error" and problems.append(message.text))
    page.on("request", lambda request: request.url != path.as_uri() and problems.append(request.url))

    def run(model, **options):
        model.report(path, **options)
        page.goto(path.as_uri())
        page.wait_for_selector("body[data-ready]")
        return page

    yield run
    page.close()
    assert problems == []


def test_a_reader_can_explore_the_model(show, planted_model, grammar):
    page, verb = show(planted_model), grammar.roots["verb"][0]
    page.fill("#search", f" {verb.upper()}ING")
    assert page.locator(".morph").all_inner_texts() == [verb, "ing"]
    assert planted_model.explain(f"{verb}ing").filter("chosen")["evidence"][0] in page.inner_text("#word")
    page.locator("#family tspan").get_by_text(f"{verb}ed", exact=True).click()
    assert page.locator(".morph").all_inner_texts() == [verb, "ed"]
    page.fill("#search", "qqq")
    assert "not among the corpus words" in page.inner_text("#word")

    assert {"-ing", "-im", "zu-"} <= set(page.locator("#affixes b").all_inner_texts())
    sample = page.locator("#clusters button.word").first
    sample.click()
    assert page.input_value("#search") == sample.inner_text()
    page.locator(".state circle").last.click()
    rules = page.locator("#state td:first-child").all_inner_texts()
    assert rules and all(re.fullmatch(r"(add|replace) [\w ,;-]+", rule) for rule in rules)
    assert page.locator("#annealing svg").first.locator(".point").count() == len(
        planted_model.sql("FROM annealing_curve")
    )


def test_a_linguist_finds_lemmas_paradigms_and_the_words_of_an_affix(show, planted_model, grammar):
    page, verb = show(planted_model), grammar.roots["verb"][0]
    page.fill("#search", f"{verb}ing")
    assert page.locator("#word dl div").first.inner_text().split() == ["lemma", verb]
    assert page.locator(".forms .asked").inner_text().split() == ["-ing", f"{verb}ing"]

    table = page.locator("#paradigms .card", has_text="∅, -ed, -ing").first
    cells = table.locator("th").all_inner_texts()
    forms = dict(zip(cells, table.locator("td:nth-child(2)").all_inner_texts(), strict=True))
    assert [forms[cell] for cell in ("-ed", "-ing", "-s")] == [
        forms["∅ lemma"] + end for end in ("ed", "ing", "s")
    ]

    page.locator("#affixes button.affix", has_text="zu-").click()
    found = page.locator("#word button.word").all_inner_texts()
    assert len(found) > 20 and {grammar.segments()[word][0] for word in found} == {"zu"}
    page.fill("#search", "-zu")
    assert "No word has -zu" in page.inner_text("#word")


@pytest.mark.parametrize(
    ("kind", "taken", "put", "worded"),
    [
        ("suffix", ["sı", "ı"], ["ları"], "replace -sı or -ı with -ları"),
        ("suffix", ["", "e"], ["ed"], "add -ed, in place of any -e"),
        ("suffix", ["s"], ["&ed", "ed"], "replace -s with -ed; a letter may double"),
        ("prefix", [""], ["un"], "add un-"),
    ],
)
def test_a_rule_is_worded_plainly(show, planted_model, kind, taken, put, worded):
    page = show(planted_model, words=1)
    assert page.evaluate("plainRule", {"kind": kind, "taken": taken, "put": put}) == worded


def test_allomorphs_stand_side_by_side(show, planted_model):
    page = show(planted_model, words=1)
    plurals = [("-lar", "kızlar"), ("-ler", "evler")]
    paradigms = [
        {"cells": [{"cell": "-lar", "affix": affix, "example": word, "size": 9}]} for affix, word in plurals
    ]
    page.evaluate("showAllomorphs", paradigms)
    assert page.locator("#allomorphs .card").last.inner_text().split() == ["-lar", "kızlar", "-ler", "evler"]


@pytest.mark.parametrize("version", [1, 2])
def test_an_older_model_gets_its_paradigms_and_lemmas_too(show, tmp_path, version):
    shutil.unpack_archive(FORMATS / f"{version}.tar.xz", tmp_path, filter="data")
    with morphdb.open(tmp_path / "model.duckdb") as model:
        page = show(model)
    assert "∅, -im, -imka, -ka" in page.locator("#paradigms h3").all_inner_texts()
    page.fill("#search", "haladed")
    assert page.locator("#word dl div").first.inner_text().split() == ["lemma", "halad"]


def test_the_automaton_can_be_dragged_and_zoomed(show, planted_model):
    page = show(planted_model, words=10)
    state, scene = page.locator(".state circle").last, page.locator("#automaton svg > g")
    state.hover()
    before = state.bounding_box()
    page.mouse.down()
    page.mouse.move(before["x"] + 40, before["y"] - 20)
    page.mouse.up()
    assert state.bounding_box()["x"] > before["x"] + 20
    assert scene.get_attribute("transform") is None
    page.keyboard.down("Control")
    page.mouse.wheel(0, -500)
    page.wait_for_selector("#automaton svg > g[transform$='scale(2)']")


def test_the_page_carries_the_licence_of_its_chart_library(show, planted_model):
    page = show(planted_model, words=10)
    assert page.evaluate("d3.version").startswith("7.")
    page.click("footer summary")
    (copyright,) = re.findall(r"^// https://d3js.org v\S+ (Copyright .*)", page.text_content("#library"))
    assert copyright in page.inner_text("footer")
    assert "this permission notice appear in all copies" in page.inner_text("footer")


def test_corpus_text_stays_text_and_paradigms_need_no_method(show, planted_model, tmp_path):
    path = shutil.copy(planted_model.path, tmp_path / "<img src=x>.duckdb")
    with duckdb.connect(path) as connection:
        connection.execute("DELETE FROM morph_help WHERE name = 'paradigms'")
        connection.execute("UPDATE morph__automaton_arcs SET to_affix = ?", [MARKUP])
        for table in (
            "vocabulary",
            "morph__word_clusters",
            "morph__known",
            "morph__lexicon",
            "morph__groups",
        ):
            connection.execute(f"UPDATE {table} SET word = ? WHERE word = 'the'", [MARKUP.lower()])
    with morphdb.open(path) as model:
        page = show(model, words=200)
    page.fill("#search", MARKUP[:5])
    page.click("#suggestions button")
    page.locator(".state circle").last.click()
    assert MARKUP.lower() in page.text_content("#family")
    assert MARKUP in page.inner_text("#state")
    assert (page.locator("img").count(), page.title()) == (0, "<img src=x> · morphdb")
    assert {"-ed", "-ing"} <= set(page.locator("#paradigms th").all_inner_texts())


@pytest.mark.filterwarnings("ignore::morphdb.MorphdbWarning")
def test_a_tiny_word_list_gives_a_page_that_says_what_is_missing(show, tmp_path):
    with morphdb.learn(["walk", "ఇల్లు"], tmp_path / "m.duckdb", wordlist=True) as model:
        assert "no arcs" in show(model).inner_text("#automaton")


def test_a_report_replaces_nothing_without_force(cli, planted_model, tmp_path):
    (tmp_path / "r.html").write_text("mine")
    assert cli("report", planted_model.path, "-o", tmp_path / "r.html").exit_code == 1
    assert (
        cli("report", planted_model.path, "-o", tmp_path / "r.html", "--force", "--words", 0).exit_code == 2
    )
    assert (tmp_path / "r.html").read_text() == "mine"
