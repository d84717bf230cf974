import pytest


@pytest.fixture(scope="session")
def from_classes(build):
    """from_classes("name", classes=["walk talk", "walks talks"], min_stems=1): a string is a word class."""

    def run(*targets, classes, counts=None, **parameters):
        words = [(word, cluster) for cluster, members in enumerate(classes) for word in members.split()]
        tokens = [(id, word, (counts or {}).get(word, 5), "word") for id, (word, _) in enumerate(words)]
        return build(
            *targets,
            tokens=[("id", "word", "count", "kind"), *tokens],
            clark_clusters=[("id", "cluster"), *((id, cluster) for id, (_, cluster) in enumerate(words))],
            parameters={f"paradigm_{name}": value for name, value in ({"min_stems": 2} | parameters).items()},
        )

    return run
