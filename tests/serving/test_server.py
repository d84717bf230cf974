import json
import shutil
import signal
import subprocess
import sys
from urllib.error import HTTPError
from urllib.request import ProxyHandler, Request, build_opener

import pytest

import morphdb
from morphdb.serving.server import _wording


def ask(url, sent=None, **headers):
    headers = {"Content-Type": "application/json"} | {
        name.replace("_", "-"): value for name, value in headers.items()
    }
    request = Request(url, sent and json.dumps(sent).encode(), headers)
    try:
        with build_opener(ProxyHandler({})).open(request) as response:
            return json.load(response) if "json" in response.headers["Content-Type"] else response.status
    except HTTPError as error:
        return json.load(error) if error.code == 422 else error.code


def left_alone(screen):
    return [
        {key: card[key] for key in ("word", "guess", "percent", "forms")} | {"lemma": card["guess"]}
        for card in screen["cards"]
    ]


def stored(path, source="teach"):
    with morphdb.open(path) as model:
        return dict(
            model.sql(
                "SELECT word, coalesce(lemma, gloss) FROM morph_answers WHERE source = ?", [source]
            ).rows()
        )


def test_only_the_link_opens_the_page_and_only_its_own_site_may_use_it(serve, small_model):
    with serve(small_model) as link:
        site, sent = link.rsplit("/", 2)[0], {"lemmas": [{"word": "went", "lemma": "went"}]}
        assert site.startswith("http://127.0.0.1:") and ask(link) == 200
        assert {ask(f"{site}/{path}") for path in ("", "screen", "wrong/screen", "%C3%A9/")} == {403}
        assert ask(f"{link}answers", sent, Origin="http://other.test") == 403
        assert ask(f"{link}screen", Sec_Fetch_Site="cross-site") == 403
        assert ask(link, Sec_Fetch_Site="cross-site", Sec_Fetch_Mode="navigate") == 200
        assert ask(f"{link}answers", {"cards": [{"word": 1}]}) == 400
    assert stored(serve.path) == {}


def test_screens_count_when_confirmed_and_a_second_tab_loses_nothing(serve, small_model, small_text):
    commonest = small_model.sql("SELECT word FROM words ORDER BY count DESC, word LIMIT 1").item()
    with serve(small_model, [small_text]) as link:
        first = ask(f"{link}screen")
        assert ask(f"{link}screen") == first and first["progress"] is None
        assert len(first["cards"]) == 20 and first["cards"][0]["word"] == commonest
        assert all(commonest in sentence.lower() for sentence in first["cards"][0]["sentences"][:1] or [""])
        cards = left_alone(first)
        cards[0]["lemma"] = f"{commonest}x"
        striking = next(card for card in cards[1:] if card["forms"])
        striking["struck"] = striking["forms"][:1]
        assert "stored" in ask(f"{link}answers", {"cards": cards})
        assert "stored" in ask(f"{link}answers", {"cards": left_alone(first)})
        second = ask(f"{link}screen")
        assert not {card["word"] for card in second["cards"]} & {card["word"] for card in cards}
        ask(f"{link}answers", {"cards": left_alone(second)})
        assert 0.8 < ask(f"{link}screen")["progress"]["right"] < 1
    assert stored(serve.path)[commonest] == f"{commonest}x"
    with morphdb.open(serve.path) as model:
        assert model.lemma(striking["struck"]).item() != striking["guess"]
    morphdb.teach(serve.path, undo=True)
    assert stored(serve.path) == stored(serve.path, "rule") == {}


def test_answers_pass_the_checks_and_can_be_found_and_withdrawn(serve, small_model, grammar):
    verb, other = grammar.roots["verb"][:2]
    with serve(small_model) as link:

        def answer(word, lemma, **more):
            return ask(f"{link}answers", {"lemmas": [{"word": word, "lemma": lemma}], **more}).get("reason")

        assert [answer(f"{verb}s", lemma) for lemma in ("a b", "#NAME?", "", "qqq")] == [
            *["unusable"] * 3,
            "unlikely",
        ]
        assert answer(f"{verb}s", "qqq", insist=True) is answer(f"{other}s", other) is None
        assert answer(other, f"{other}s", insist=True) == "circle"
        assert ask(f"{link}answers", {"morphs": [{"word": verb, "morphs": "x y"}]})["reason"] == "misspelt"
        assert [(row["lemma"], row["is_odd"]) for row in ask(f"{link}answers")["rows"]] == [
            ("qqq", True),
            (other, False),
        ]
        (row,) = ask(f"{link}answers?search=QQ")["rows"]
        ask(
            f"{link}answers",
            {"withdrawn": [{key: row[key] for key in ("word", "source", "sentence", "position")}]},
        )
    assert stored(serve.path) == {f"{other}s": other}


@pytest.mark.slow
def test_a_kill_loses_no_confirmed_answer(small_model, tmp_path):
    path = shutil.copy(small_model.path, tmp_path / "m.duckdb")
    for stop in signal.SIGKILL, signal.SIGINT:
        with subprocess.Popen(
            [sys.executable, "-m", "morphdb", "serve", path], stdout=subprocess.PIPE, text=True
        ) as process:
            link = process.stdout.readline().strip()
            ask(f"{link}answers", {"lemmas": [{"word": f"{stop.name}s".lower(), "lemma": stop.name.lower()}]})
            process.send_signal(stop)
    assert process.returncode == 0
    assert stored(path) == {"sigkills": "sigkill", "sigints": "sigint"}


def test_each_translation_is_whole_and_a_users_own_comes_first(tmp_path):
    (own := tmp_path / "words.toml").write_text('[ar]\ndirection = "rtl"\n', "utf-8")
    wording = _wording(own)
    english = wording["languages"]["en"]
    assert wording["preferred"] == "ar" and wording["languages"]["ar"] == english | {"direction": "rtl"}
    for code in "es", "fr", "ru":
        assert {key for key, text in wording["languages"][code].items() if text == english[key]} == {
            "direction",
            "arrow",
        }
