"""Draws the scores of `benchmarks.teaching` against the number of answers."""

from pathlib import Path
from typing import Any

import polars as pl
from matplotlib.figure import Figure

_STYLES: dict[str, dict[str, Any]] = {
    "simplemma": {"color": "#009E73", "linestyle": "--"},
    "morphdb": {"color": "#0072B2", "linewidth": 2.5, "marker": "o"},
    "lemmy": {"color": "#E69F00", "marker": "s"},
    "look-up of the answers": {"color": "#CC79A7", "marker": "^"},
    "the word itself": {"color": "#666666", "linestyle": ":"},
}
_PANELS = {"": "All running words", "unasked: ": "Words that were never asked"}


def draw_curve(scores: pl.DataFrame, path: Path) -> None:
    """The mean over the languages of `scores`."""
    means = scores.drop("language").group_by("answers").mean().sort("answers")
    figure = Figure(figsize=(9, 3.8), layout="constrained")
    panels = figure.subplots(1, len(_PANELS), sharey=True)
    for panel, (prefix, title) in zip(panels, _PANELS.items(), strict=True):
        for name, style in _STYLES.items():
            panel.plot(means["answers"], means[prefix + name], label=name, markersize=4, **style)
        panel.set(title=title, xlabel="answers")
        panel.grid(color="#E5E5E5")
        panel.spines[["top", "right"]].set_visible(False)
    panels[0].set_ylabel(f"right lemmas in %, mean of {scores['language'].n_unique()} languages")
    figure.legend(*panels[0].get_legend_handles_labels(), loc="outside right center", frameon=False)
    figure.savefig(path, dpi=110)
