"""Fits boosted trees with LightGBM, and gives them in the form that morphdb applies."""

from collections.abc import Collection, Iterator, Sequence
from functools import partial
from typing import Any

import lightgbm
import numpy as np
import polars as pl

from fitting.examples import Examples
from morphdb.learning.kernels.arrays import Floats, Ints
from morphdb.teaching.trees import MOST_LEAVES, SCHEMA

# There are few languages to fit on, so each tree is small, has large leaves and sees a part of the evidence.
_SETTINGS = {
    "learning_rate": 0.1,
    "num_leaves": MOST_LEAVES,
    "min_data_in_leaf": 100,
    "feature_fraction": 0.3,
    "lambda_l2": 30,
    "max_bin": 63,
    "deterministic": True,
    "force_col_wise": True,
    "verbose": -1,
}


def boost(name: str, examples: Sequence[Examples], trees: int, rising: Collection[str] = ()) -> pl.DataFrame:
    """The nodes of one classifier. Evidence in `rising` can only raise its answer."""
    names = list(examples[0].evidence)
    rows = np.vstack([np.array([part.evidence[name] for name in names], np.float32).T for part in examples])
    truth, weight = (
        np.concatenate([getattr(part, field) for part in examples]) for field in ("truth", "weight")
    )
    settings: dict[str, Any] = _SETTINGS | {"monotone_constraints": [int(name in rising) for name in names]}
    sizes = np.concatenate([part.choice_sizes() for part in examples])
    settings |= {"objective": partial(_choice_slopes, np.repeat(np.arange(len(sizes)), sizes), truth, weight)}
    fitted = lightgbm.train(settings, lightgbm.Dataset(rows, truth, weight=weight), trees).dump_model()
    nodes = [
        (name, tree["tree_index"], *node)
        for tree in fitted["tree_info"]
        for node in _nodes(tree["tree_structure"], names, first_leaf=0)
    ]
    return pl.DataFrame(nodes, SCHEMA, orient="row")


def _choice_slopes(
    choice: Ints, truth: Floats, weight: Floats, log_odds: Floats, _: lightgbm.Dataset
) -> tuple[Floats, Floats]:
    """The two derivatives of the cross-entropy of a softmax, in which no option being true has odds of 1."""
    odds = np.exp(log_odds)
    probability = odds / (1 + np.bincount(choice, odds))[choice]
    return (probability - truth) * weight, probability * (1 - probability) * weight


def _nodes(node: dict[str, Any], names: list[str], first_leaf: int) -> Iterator[tuple[Any, ...]]:
    if "leaf_value" in node:
        yield None, round(node["leaf_value"], 3), None, None
        return
    left = list(_nodes(node["left_child"], names, first_leaf))
    leaves = sum(evidence is None for evidence, *_ in left)
    # If nothing was missing in the fit, LightGBM takes missing evidence for 0.
    missing_left = node["default_left"] if node["missing_type"] == "NaN" else node["threshold"] >= 0
    threshold = min(node["threshold"], float(np.finfo(np.float32).max))
    yield names[node["split_feature"]], threshold, missing_left, (2**leaves - 1) << first_leaf
    yield from left
    yield from _nodes(node["right_child"], names, first_leaf + leaves)
