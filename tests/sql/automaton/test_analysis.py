"""Paths through the automaton, for seen and unseen words."""

import pytest

CLUSTERS = [
    "decide divide collide provide",
    "decision division collision provision",
    "decisions divisions collisions",
    "redecide redivide recollide",
]
MACROS = ("morph_automaton_chain", "morph_automaton_segment", "morph_automaton_stem", "morph_cluster")


@pytest.fixture(scope="module")
def small(automaton):
    return automaton(CLUSTERS, *MACROS, "morph_traces", "automaton_segmentations")


def ask(connection, macro, word):
    return connection.execute(f"SELECT {macro}(?::VARCHAR)", [word]).fetchall()[0][0]


@pytest.mark.parametrize(
    ("word", "chain", "morphs", "cluster"),
    [
        ("Decisions", ["decide", "decision", "decisions"], ["deci", "sion", "s"], 2),
        ("provisions", ["provide", "provision", "provisions"], ["provi", "sion", "s"], 2),
        ("reprovide", ["provide", "reprovide"], ["re", "provide"], 3),
        ("decide", ["decide"], ["decide"], 0),
        ("blorfsion", ["blorfsion"], ["blorfsion"], 1),
        ("字", ["字"], ["字"], None),
        ("", [""], [""], None),
        ("s" * 500, ["s" * 500], ["s" * 500], None),
        (None, None, None, None),
    ],
)
def test_macros(small, word, chain, morphs, cluster):
    assert [ask(small, macro, word) for macro in MACROS] == [chain, morphs, chain and chain[0], cluster]


@pytest.mark.parametrize("column", ["word", "w", "form"])
def test_a_column_of_any_name(small, column):
    calls = f"morph_automaton_stem({column}), morph_cluster({column})"
    rows = small.sql(f"SELECT {calls} FROM (VALUES ('provisions'), ('division')) AS t({column})").fetchall()
    assert sorted(rows) == [("divide", 1), ("provide", 2)]


def test_every_corpus_word_is_spelt_by_its_morphs(small):
    rows = small.table("automaton_segmentations").fetchall()
    assert {word: "".join(morphs) for word, _, morphs in rows} == {w: w for w in " ".join(CLUSTERS).split()}


@pytest.mark.parametrize("word", ["decisions", "provisions", "decide", "zzz"])
def test_the_first_trace_is_the_analysis(small, word):
    rank, chain, rules, *_ = small.execute("FROM morph_traces(?::VARCHAR)", [word]).fetchall()[0]
    assert (rank, chain, len(rules)) == (1, ask(small, "morph_automaton_chain", word), len(chain) - 1)


def test_traces_show_the_rivals(small):
    chains = [chain for (chain,) in small.sql("SELECT chain FROM morph_traces('decisions')").fetchall()]
    assert ["decide", "decisions"] in chains[1:]


def test_nested_words_cause_no_explosion(automaton):
    words = " ".join("a" * length for length in range(3, 40))
    connection = automaton([words], "morph_traces")
    assert 0 < len(connection.sql(f"FROM morph_traces('{'a' * 39}')").fetchall()) < 3 * 37 * 37


@pytest.mark.parametrize(
    ("better", "worse"),
    [
        ((["us", "using"], 9, 0), (["use", "used", "using"], 1, 2)),
        ((["use", "using"], 4, 0), (["use", "used", "using"], 6, 2)),
        ((["use", "using"], 4, 1), (["use", "used", "using"], 4, 0)),
        ((["use", "using", "usings"], 5, 1), (["use", "usings"], 5, 1)),
    ],
)
def test_the_four_ranking_rules_in_order(build, better, worse):
    connection = build("morph__automaton_trace_order", parameters={"automaton_ranking": "paper"})
    query = (
        "SELECT morph__automaton_trace_order(?, ?, ?, [0.0]) < morph__automaton_trace_order(?, ?, ?, [0.0])"
    )
    assert connection.execute(query, [*better, *worse]).fetchall() == [(True,)]


@pytest.mark.parametrize(
    ("step", "cuts"),
    [
        (("unhelpful", [4], "prefix", "", "un"), [2, 6]),
        (("walking", [4], "suffix", "ed", "ing"), [4]),
        (("overpaid", [2], "prefix", "un", "over"), [4]),
        (("made", [2], "irregular", "", ""), []),
    ],
)
def test_cuts_carry_over_inside_the_shared_stem(build, step, cuts):
    assert build("morph__automaton_step_cuts").execute(
        "SELECT morph__automaton_step_cuts(?, ?, ?, ?, ?)", step
    ).fetchall() == [(cuts,)]


def test_the_planted_grammar_is_recovered(planted_model, grammar):
    rules = set(planted_model.sql("SELECT rule FROM transforms")["rule"])
    assert rules >= {f"s/$/{suffix}/" for suffix in ("im", "ka", "ed", "ing", "s", "ly", "or")} | {"s/^/zu/"}
    gold = grammar.segments()
    found = planted_model.sql("SELECT word, morphs FROM automaton_segmentations").rows()
    right = [tuple(morphs) == gold[word] for word, morphs in found if word in gold]
    assert sum(right) / len(right) > 0.8


def test_clusters_agrees_with_morph_cluster(planted_model):
    query = "SELECT count(*) FILTER (cluster = morph_cluster(word)) FROM clusters"
    assert planted_model.sql(query).item() == int(planted_model.meta["types"])


def best_chains(connection, word):
    """By the stored search and by the one that runs on demand."""
    (traced,), *_ = connection.execute("SELECT chain FROM morph_traces(?::VARCHAR)", [word]).fetchall()
    return [ask(connection, "morph_automaton_chain", word), traced]


def test_only_possible_stems_of_a_word_lie_on_its_path(automaton):
    clusters = ["bat sat hat", "band sand hand bow bid", "grand grow grid"]
    connection = automaton(clusters, "morph_automaton_chain", "morph_traces")
    assert best_chains(connection, "band") == [["bat", "band"]] * 2
    assert best_chains(connection, "grand") == [["band", "grand"]] * 2


def test_an_irregular_base_need_not_be_a_possible_stem(automaton):
    clusters = ["take lock tie", "retake relock retie", "retook"]
    irregular = [("word", "base", "score"), ("retook", "retake", 0.9)]
    connection = automaton(clusters, "morph_automaton_chain", "morph_traces", irregular=irregular)
    assert best_chains(connection, "retook") == [["take", "retake", "retook"]] * 2
