import re
from pathlib import Path

import pytest

PAGE = (Path(__file__).parents[2] / "docs" / "cookbook.md").read_text("utf-8")
RECIPES = dict(re.findall(r"^### (.*?)\n.*?```sql\n(.*?)```", PAGE, re.MULTILINE | re.DOTALL))


@pytest.fixture(scope="module")
def ask(planted_model, grammar):
    """The answer to a question, with planted words in place of the English ones."""
    word = f"'{grammar.roots['verb'][0]}ing'"
    return lambda question: planted_model.sql(
        RECIPES[question].replace("'decisions'", word).replace("'ation'", "'im'")
    )


@pytest.mark.parametrize("question", RECIPES)
def test_every_question_has_an_answer(ask, question):
    assert not ask(question).is_empty()


def test_no_query_on_the_page_is_missed():
    assert len(RECIPES) == PAGE.count("```sql") >= 15


def test_the_answers_show_the_planted_grammar(ask):
    assert ask("What follows -ation?")["next"][0] == "ka"
    assert ask("In which order do suffixes stack?").row(0)[:2] == ("im", "ka")
