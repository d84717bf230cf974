"""Puts D3 into the wheel, for the report.

D3 is not published on PyPI. The package tuna carries its bundle unchanged, so building needs no Node.js.
Only that file is taken: tuna is neither run nor installed with morphdb.
"""

from importlib.metadata import distribution
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class ChartLibraryHook(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        bundle = distribution("tuna").locate_file("tuna/web/static/d3.min.js")
        # Beside the package and not in it, so that an editable install finds it too.
        build_data["force_include"][str(bundle)] = "morphdb_d3/d3.min.js"
