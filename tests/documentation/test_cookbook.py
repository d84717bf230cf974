import re
from pathlib import Path

import pytest

PAGE = (Path(__file__).parents[2] / "docs" / "cookbook.md").read_text("utf-8")
RECIPES = dict(re.findall(r"^### (.*?)\n.*?```sql\n(.*?)```", PAGE, re.MULTILINE | re.DOTALL))


@pytest.fixture(scope="module")
def gap(planted_model, grammar):
    """A verb that the corpus has in every form but that in -s."""
    seen = set(planted_model.sql("FROM words")["word"])
    return next(
        verb
        for verb in grammar.roots["verb"]
        if {verb, f"{verb}ed", f"{verb}ing"} <= seen and f"{verb}s" not in seen
    )


@pytest.fixture(scope="module")
def ask(planted_model, grammar, gap):
    """The answer to a question, with planted words in place of the English ones."""
    word = f"'{grammar.roots['verb'][0]}ing'"
    return lambda question: planted_model.sql(
        RECIPES[question].replace("'decisions'", word).replace("'ation'", "'im'").replace("refinance", gap)
    )


@pytest.mark.parametrize("question", RECIPES)
def test_every_question_has_an_answer(ask, question):
    assert not ask(question).is_empty()


def test_no_query_on_the_page_is_missed():
    assert len(RECIPES) == PAGE.count("```sql") >= 15


def test_the_answers_show_the_planted_grammar(ask, gap):
    assert ask("What follows -ation?")["next"][0] == "ka"
    assert ask("In which order do suffixes stack?").row(0)[:2] == ("im", "ka")
    assert ("-s", f"{gap}s") in ask("Which forms of a word does the corpus lack?").rows()
