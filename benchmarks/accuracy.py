"""Scores the default method and its peers on stems and cuts, with weights fitted without each language."""

from benchmarks import cuts, left_out, stems


def main() -> None:
    tables = stems.TABLES | cuts.TABLES
    parser = left_out.trial_parser(__doc__)
    parser.add_argument("--tables", nargs="+", choices=list(tables), default=list(tables))
    arguments = parser.parse_args()
    for name in arguments.tables:
        tables[name](left_out.trials(arguments))


if __name__ == "__main__":
    main()
