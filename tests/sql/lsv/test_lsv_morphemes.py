PAIRS = [
    ("fractur", "fracture"),
    ("fractures", "fracture"),
    ("ing", "inag"),
    ("ing", "ingu"),
    ("ing", "iong"),
    ("ion", "ions"),
]


def analysed(build, pairs, *targets, support=1):
    morphs = dict.fromkeys(["fracture", "ing", *(morph for pair in pairs for morph in pair)])
    return build(
        *targets,
        parameters={"lsv_rule_support": support},
        lsv_similar_morphs=[("morph", "similar_morph"), *pairs],
        morph__lsv_morphs=[("id", "morph"), *enumerate(morphs)],
        morph__lsv_words=[("word", "morphs"), ("fracturing", ["fractur", "ing"])],
        morph__lsv_cautious_trie=[("direction", "path", "size"), ("backward", "x", 0)],
        morph__lsv_plain_trie=[("direction", "path", "size"), ("backward", "ions", 4)],
    )


def test_a_rule_explains_a_small_difference_in_characters(build):
    near = [("ions", "ion"), ("land", "länd"), ("fractur", "fractures"), ("one", "done")]
    far = [("ion", "ional"), ("ың", "ер")]
    assert analysed(build, near + far, "lsv_morph_pairs").sql("FROM lsv_morph_pairs").fetchall() == [
        ("fractur", "fractures", 2, "_-es", "end"),
        ("ion", "ions", 1, "_-s", "end"),
        ("land", "länd", 1, "a-ä", "inside"),
        ("one", "done", 1, "_-d", "start"),
    ]


def test_similar_morphs_need_not_begin_or_end_alike(build):
    pairs = [("a", "ä"), ("change", "xhanges"), ("stranger", "trange"), ("abcdef", "xbcxex")]
    found = analysed(build, pairs, "lsv_morph_pairs").sql("SELECT morph, distance FROM lsv_morph_pairs")
    assert found.fetchall() == [("a", 1), ("change", 2), ("trange", 2)]


def test_the_analysis_of_fracturing(build):
    labels = analysed(build, PAIRS, "morph_lsv_labels").sql("SELECT morph_lsv_labels('Fracturing')")
    assert labels.fetchall() == [(["fractur.fracture.fractures", "inag.ing.ingu.iong"],)]


def test_only_rules_with_support_merge_morphs(build):
    connection = analysed(build, PAIRS, "morph_lsv_labels", support=2)
    assert connection.sql("SELECT rule, support FROM lsv_rules WHERE is_valid").fetchall() == [("_-s", 2)]
    labels = connection.sql("SELECT morph_lsv_labels('fracturing'), morph_lsv_labels('nations')")
    assert labels.fetchall() == [(["fractur", "ing"], ["nat", "ion.ions"])]
