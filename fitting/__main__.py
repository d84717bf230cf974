"""Fits the weights for grouping forms on the languages of a data folder that have `lemmas.tsv`."""

from pathlib import Path

from benchmarks.harness import argument_parser, languages
from fitting.fit import fit, write_weights
from morphdb.kernels.lexemes.weights import SHIPPED


def main() -> None:
    parser = argument_parser(__doc__)
    parser.add_argument("--leave-out", nargs="+", metavar="NAME", default=[], help="fit nothing on these")
    parser.add_argument(
        "-o", "--output", type=Path, default=SHIPPED, help="by default, the package's own file"
    )
    arguments = parser.parse_args()
    found = languages(arguments)
    if unknown := set(arguments.leave_out) - found.keys():
        parser.error(f"there is no language {min(unknown)} to leave out; there are {' '.join(found)}")
    chosen = [found[name] for name in found if name not in arguments.leave_out and found[name].gold("lemmas")]
    if not chosen:
        parser.error("no language is left that has lemmas.tsv")
    write_weights(fit(chosen), chosen, arguments.output)
    print(f"{arguments.output}: fitted on {' '.join(language.name for language in chosen)}")


if __name__ == "__main__":
    main()
