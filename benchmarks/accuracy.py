"""The default method beside its peers: stems and cuts, with each language left out of the fit."""

from benchmarks import cuts, left_out, stems
from benchmarks.harness import argument_parser


def main() -> None:
    tables = stems.TABLES | cuts.TABLES
    parser = argument_parser(__doc__)
    parser.add_argument("--tables", nargs="+", choices=list(tables), default=list(tables))
    parser.add_argument("--as-shipped", action="store_true", help="use the shipped weights, and fit none")
    arguments = parser.parse_args()
    for name in arguments.tables:
        tables[name](left_out.trials(arguments))


if __name__ == "__main__":
    main()
