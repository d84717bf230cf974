import re
from pathlib import Path

import pytest

PAGE = (Path(__file__).parents[2] / "docs" / "cookbook.md").read_text("utf-8")
RECIPES, FOR_GLOSSES = (
    dict(re.findall(r"^### (.*?)\n.*?```sql\n(.*?)```", part, re.MULTILINE | re.DOTALL))
    for part in PAGE.split("## Glossed text")
)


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
    word = f"{grammar.roots['verb'][0]}ing"
    return lambda question: planted_model.sql(
        re.sub(r"\bdecisions?\b", word, RECIPES[question])
        .replace("'ation'", "'im'")
        .replace("refinance", gap)
    )


@pytest.mark.parametrize("question", RECIPES)
def test_every_question_has_an_answer(ask, question):
    assert not ask(question).is_empty()


def test_the_questions_for_glossed_text(glossed):
    participles, unglossed, shapes = map(glossed.sql, FOR_GLOSSES.values())
    assert len(participles) > 5 and participles["sentence"].str.ends_with("mish .").all()
    assert unglossed.rows() == [(1, "dog-ERG cat 3SG-see-PST.PTCP")]
    assert shapes["gloss"].to_list() == ["ERG"]


def test_no_query_on_the_page_is_missed():
    assert len(RECIPES) + len(FOR_GLOSSES) == PAGE.count("```sql") >= 15


def test_the_answers_show_the_planted_grammar(ask, gap):
    assert ask("Which lemmas stand near a word?").rows() == [("hard", 2, 14.0)]
    assert ask("What follows -ation?")["next"][0] == "ka"
    assert ask("In which order do suffixes stack?").row(0)[:2] == ("im", "ka")
    assert ("-s", f"{gap}s") in ask("Which forms of a word does the corpus lack?").rows()
