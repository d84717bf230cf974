"""Fits a small neural network, and gives it in the form that morphdb applies."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import polars as pl
from scipy.linalg import block_diag

from fitting.examples import Examples
from morphdb.learning.kernels.arrays import Evidence, Floats, Ints, totals
from morphdb.learning.kernels.networks import MISSING, inputs
from morphdb.learning.kernels.weights import SCHEMA

_BATCH = 512
_LEARNING_RATE = 0.003
_WARM_UP_STEPS = 50
# There are few languages to fit on, and a network could tell them apart by the exact values of their
# evidence. So its weights decay, and its inputs get noise and are sometimes dropped.
_DECAY = 0.1
# The noise is drawn once, for this many rows.
_NOISE_ROWS = 20_000
# The scales of the inputs are measured on this many examples.
_SAMPLE = 20_000


@dataclass(frozen=True)
class Training:
    """The mean of several networks varies less from fit to fit than one does."""

    networks: int
    steps: int
    noise: float
    units: tuple[int, ...] = (64, 32)


def fit_network(name: str, parts: Sequence[Examples], training: Training, seed: int) -> pl.DataFrame:
    """The rows of `lexemes_weights` for one classifier."""
    evidence = {key: np.concatenate([part.evidence[key] for part in parts]) for key in parts[0].evidence}
    truth, weight = (
        np.concatenate([getattr(part, field) for part in parts]) for field in ("truth", "weight")
    )
    sizes = np.concatenate([part.choice_sizes() for part in parts])
    names, scales = _scales(evidence)
    rows = np.ascontiguousarray(inputs(evidence, names, scales).T)
    randoms = np.random.default_rng(seed).spawn(training.networks)
    fitted = [_descend(rows, truth, weight, sizes, training, random) for random in randoms]
    layers = _side_by_side(fitted)
    return pl.DataFrame(
        [(name, 0, key, scale.tolist()) for key, scale in zip(names, scales, strict=True)]
        + [
            (name, place, None, row.tolist())
            for place, layer in enumerate(layers, 1)
            for row in _short(layer)
        ],
        SCHEMA,
        orient="row",
    )


def _short(layer: Floats) -> Floats:
    """Half precision is enough, and halves the file."""
    return layer.astype(np.float16)


def _scales(evidence: Evidence) -> tuple[list[str], Floats]:
    """The inputs, with the centre and spread of each. Evidence that is missing together shares one flag."""
    drawn = np.random.default_rng(0).integers(len(next(iter(evidence.values()))), size=_SAMPLE)
    sample = {name: np.ma.masked_invalid(np.arcsinh(values[drawn])) for name, values in evidence.items()}
    scales = {name: (values.mean(), values.std()) for name, values in sample.items() if values.count()}
    gaps = {values.mask.tobytes(): name for name, values in sample.items() if 0 < values.count() < _SAMPLE}
    scales |= {MISSING + name: (0, 1) for name in gaps.values()}
    # Evidence that never varied in the fit has no fitted weight, and must count for nothing.
    varying = {name: scale for name, scale in scales.items() if scale[1] > 1e-4}
    return list(varying), np.array(list(varying.values()), np.float32)


def _descend(
    rows: Floats, truth: Floats, weight: Floats, sizes: Ints, training: Training, random: np.random.Generator
) -> list[Floats]:
    """AdamW on the cross-entropy. Each choice also has the option that none is true, with log odds of 0."""
    widths = [rows.shape[1], *training.units, 1]
    layers = [
        np.vstack([random.normal(0, before**-0.5, (before, after)), np.zeros(after)]).astype(np.float32)
        for before, after in zip(widths, widths[1:], strict=False)
    ]
    means, squares = [0 * layer for layer in layers], [0 * layer for layer in layers]
    noise = random.normal(0, training.noise, (2 * _NOISE_ROWS, widths[0])).astype(np.float32)
    kept = ((random.random(noise.shape) > training.noise / 2) * 1.0).astype(np.float32)
    kept /= kept.mean()
    starts = sizes.cumsum() - sizes
    chances = weight[starts].astype(float)
    for step, chosen in enumerate(
        random.choice(len(sizes), (training.steps, _BATCH), p=chances / chances.sum())
    ):
        choice = np.repeat(np.arange(_BATCH), sizes[chosen])
        batch = (starts[chosen] - sizes[chosen].cumsum() + sizes[chosen])[choice] + np.arange(len(choice))
        drawn = random.integers(_NOISE_ROWS) + choice
        units = [(rows[batch] + noise[drawn]) * kept[drawn]]
        for layer in layers:
            summed = units[-1] @ layer[:-1] + layer[-1]
            units.append(summed if layer is layers[-1] else summed.clip(0))
        odds = np.exp(units.pop()[:, 0].clip(max=30))
        error = ((odds / (1 + totals(choice, odds, _BATCH))[choice] - truth[batch]) / _BATCH)[:, None].astype(
            np.float32
        )
        rate = _LEARNING_RATE * min((step + 1) / _WARM_UP_STEPS, 1) * (1 - step / training.steps)
        for layer, mean, square, before in reversed(list(zip(layers, means, squares, units, strict=True))):
            slope = np.vstack([before.T @ error, error.sum(0)])
            if before is not units[0]:
                error = (error @ layer[:-1].T) * (before > 0)
            mean += 0.1 * (slope - mean)
            square += 0.01 * (slope**2 - square)
            layer[:-1] *= 1 - rate * _DECAY
            layer -= rate * mean / (np.sqrt(square) + 1e-8)
    return layers


def _side_by_side(networks: list[list[Floats]]) -> list[Floats]:
    """One wider network, which gives the mean of their log odds."""
    first, *middle, last = zip(*networks, strict=True)
    return [
        np.hstack(first),
        *(
            np.vstack([block_diag(*(own[:-1] for own in layer)), np.hstack([own[-1] for own in layer])])
            for layer in middle
        ),
        np.vstack([*(own[:-1] for own in last), sum(own[-1] for own in last)]) / len(networks),
    ]
