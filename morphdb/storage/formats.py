"""What differs between the released formats of a model file."""

from collections.abc import Mapping

from morphdb.sqlfiles.folders import query

FORMAT_VERSION = 3


def is_format_1(meta: Mapping[str, str]) -> bool:
    """Such a model was learnt before forms were grouped, and holds no lemmas."""
    return meta["format_version"] == "1"


def query_for(meta: Mapping[str, str], name: str) -> str:
    """One of our statements, for the model that has this `meta`. In format 1, morph__x is named morph_x."""
    return query(name).replace("morph__", "morph_") if is_format_1(meta) else query(name)
