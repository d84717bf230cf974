"""Precision, recall and F1, in percent."""


def percentages(hits: int, predicted: int, wanted: int) -> dict[str, float]:
    return {
        "precision": 100 * hits / max(predicted, 1),
        "recall": 100 * hits / max(wanted, 1),
        "f1": 200 * hits / max(predicted + wanted, 1),
    }
