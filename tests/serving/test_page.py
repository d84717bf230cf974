"""The speaker's jobs, in a real browser."""

from contextlib import contextmanager

import pytest
from playwright.sync_api import expect

import morphdb

pytestmark = pytest.mark.integration

LAPTOP, PHONE = {"width": 1280, "height": 800}, {"width": 360, "height": 700}


@pytest.fixture
def visit(browser, serve):
    """A script error, a request for another site, or a page wider than the window fails the test."""

    @contextmanager
    def run(model, viewport, locale="en", **options):
        with serve(model, **options) as link:
            page, problems = browser.new_page(viewport=viewport, locale=locale), []
            page.on("pageerror", problems.append)
            page.on("request", lambda request: request.url.startswith(link) or problems.append(request.url))
            page.goto(link)
            yield page
            assert page.evaluate("document.documentElement.scrollWidth") <= viewport["width"]
            page.close()
        assert problems == []

    expect.set_options(timeout=30_000)
    return run


@pytest.mark.parametrize("viewport", [LAPTOP, PHONE])
def test_checking_a_screen_and_withdrawing_an_answer(visit, serve, small_model, viewport):
    with visit(small_model, viewport) as page:
        first = page.locator(".checked").first
        word = first.get_attribute("data-word")
        first.locator("input").fill("<b> x")
        page.locator(".checked:not(.changed) .form").first.click()
        page.click(".rule .different")
        page.click(".actions .main")
        expect(page.locator(".faulty")).to_have_attribute("data-word", word)
        first.locator("input").fill("qqq")
        page.click(".actions .main")
        page.click(".insist")
        expect(first).not_to_have_attribute("data-word", word)
        page.click("text=My answers")
        expect(page.locator(".answer").first).to_contain_text("qqq")
        page.fill("[type=search]", "*")
        expect(page.locator(".answer")).to_have_count(1)
        page.click(".withdraw")
        expect(page.locator(".answer")).to_have_count(0)
    with morphdb.open(serve.path) as model:
        assert model.lemma(word).item() == "qqq"
        assert model.sql("FROM morph_answers WHERE source = 'rule'")["word"].str.contains(
            r"\*"
        ).to_list() == [False]


def test_mending_a_paragraph_with_glosses_in_french(visit, serve, glossed):
    with visit(glossed, PHONE, "fr") as page:
        page.click("text=Essayer mon texte")
        page.fill("textarea", "Zevun miro <img/src=x> كتاب")
        page.click(".main")
        expect(page.locator(".gloss").first).to_have_text("?-ERG")
        assert "<img/src=x>" in page.inner_text(".items") and not page.locator("img").count()
        page.locator(".item").first.click()
        page.get_by_label("Glose").fill("fox-ERG")
        page.get_by_label("Glose").press("Enter")
        expect(page.locator(".gloss").first).to_have_text("fox-ERG")
        page.locator(".item").nth(1).click()
        page.get_by_label("Ses parties").fill("mi ro")
        page.click("dialog .main")
        expect(page.locator("dialog")).to_have_count(0)
    with morphdb.open(serve.path) as model:
        assert model.sql("SELECT morph_gloss('zevularin'), morph_segment('miro')").row(0) == (
            "fox-PL-ERG",
            ["mi", "ro"],
        )


def test_the_report_is_part_of_the_page(visit, small_model):
    with visit(small_model, LAPTOP) as page:
        page.click("text=Explore")
        expect(page.frame_locator("iframe").locator("body[data-ready] #affixes")).to_contain_text("-ing")
