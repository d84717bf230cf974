"""Fits the weights on the languages of a data folder: stems on `lemmas.tsv`, cuts on segments or labels."""

from pathlib import Path

from fitting.corpora import argument_parser, languages
from fitting.cut_gold import has_cut_gold
from fitting.cuts import fit_cuts
from fitting.stems import fit_stems
from fitting.weights import Part, read_parts, write_parts
from morphdb.learning.kernels.weights import SHIPPED


def main() -> None:
    parser = argument_parser(__doc__)
    parser.add_argument("--leave-out", nargs="+", metavar="NAME", default=[], help="fit nothing on these")
    parser.add_argument(
        "--leave-out-cuts", nargs="+", metavar="NAME", default=[], help="fit no cuts on these"
    )
    parser.add_argument("--only-cuts", action="store_true", help="keep the shipped weights for stems")
    parser.add_argument("--seed", type=int, default=0, help="the same data and seed give the same weights")
    parser.add_argument(
        "-o", "--output", type=Path, default=SHIPPED, help="by default, the package's own file"
    )
    arguments = parser.parse_args()
    found = languages(arguments)
    if unknown := {*arguments.leave_out, *arguments.leave_out_cuts} - found.keys():
        parser.error(f"there is no language {min(unknown)} to leave out; there are {' '.join(found)}")
    allowed = [found[name] for name in found if name not in arguments.leave_out]
    for_stems = [one for one in allowed if one.gold("lemmas") and not arguments.only_cuts]
    for_cuts = [one for one in allowed if has_cut_gold(one) and one.name not in arguments.leave_out_cuts]
    if not for_stems and not for_cuts:
        parser.error("no language is left that has lemmas.tsv, segments.tsv or labels.tsv")
    # A part with no data keeps its shipped weights.
    stems, cuts = read_parts(SHIPPED)
    if for_stems:
        stems = Part(fit_stems(for_stems, arguments.seed), [language.name for language in for_stems])
    write_parts(stems, cuts, arguments.output)
    if for_cuts:
        cuts = Part(fit_cuts(for_cuts, arguments.output), [language.name for language in for_cuts])
        write_parts(stems, cuts, arguments.output)
    print(f"{arguments.output}: stems from {' '.join(stems.languages)}; cuts from {' '.join(cuts.languages)}")


if __name__ == "__main__":
    main()
