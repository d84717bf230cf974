import polars as pl
import pytest

NO_PAIRS = pl.DataFrame(schema=dict.fromkeys(("left_id", "right_id", "count"), pl.Int32))
NO_VECTORS = pl.DataFrame(schema={"id": pl.Int32, "sentences": pl.Int32, "vector": pl.List(pl.Float32)})
NO_ALIKE = pl.DataFrame(schema={"marked": int, "plain": int, "spelling": float, "meaning": float})


@pytest.fixture(scope="session")
def automaton(build):
    """automaton(["walk talk", "walked talked"], "transforms"): built from those clusters of words.

    `pairs` are neighbours as "left right", `vectors` map words to theirs, and `rare` words occur once.
    `alike` maps the candidates for irregular forms to their cosines, and `irregular` stands in for the forms.
    Other keywords are parameters, without their `automaton_`.
    """

    def run(
        clusters,
        *targets,
        pairs=(),
        vectors=None,
        rare=(),
        irregular=None,
        alike=None,
        clusterer="annealing",
        **settings,
    ):
        classes = {word: cluster for cluster, words in enumerate(clusters) for word in words.split()}
        ids = {word: number for number, word in enumerate(classes)}
        tables = {
            "vocabulary": [("id", "word", "count", "rank")]
            + [(number, word, 1 if word in rare else 50, number + 1) for word, number in ids.items()],
            "annealing_clusters": [("id", "cluster")]
            + [(number, cluster) for number, cluster in enumerate(classes.values())],
            "counts_token_pairs": NO_PAIRS,
            "meaning_word_vectors": NO_VECTORS,
            "lexemes_words": [("word_id", "id", "word", "letters", "size", "count")]
            + [(number, number, word, word, len(word), 50) for word, number in ids.items()],
            "lexemes_irregular_pairs": NO_ALIKE,
        }
        tables["clusters_word_classes"] = [
            (*row, cluster)
            for row, cluster in zip(tables["vocabulary"], ["cluster", *classes.values()], strict=True)
        ]
        if pairs:
            rows = [(*map(ids.get, pair.split()), 10) for pair in pairs]
            tables["counts_token_pairs"] = [NO_PAIRS.columns, *rows]
        if vectors:
            rows = [(ids[word], 50, vector) for word, vector in vectors.items()]
            tables["meaning_word_vectors"] = [NO_VECTORS.columns, *rows]
        if alike:
            rows = [(*map(ids.get, pair.split()), 0.5, cosine) for pair, cosine in alike.items()]
            tables["lexemes_irregular_pairs"] = [NO_ALIKE.columns, *rows]
        if irregular:
            tables["automaton_irregular_forms"] = irregular
        parameters = {f"automaton_{name}": value for name, value in settings.items()}
        return build(*targets, parameters={**parameters, "clusterer": clusterer}, **tables)

    return run
