from benchmarks.bordag import print_tables
from fitting.corpora import Language
from morphdb.storage.database import open_read_only


def test_recall_rises_from_the_compounds_to_the_plain_trie(planted_model, grammar, tmp_path, capsys):
    gold = "".join(f"{word}\t{' '.join(morphs)}\n" for word, morphs in grammar.segments().items())
    (tmp_path / "segments.tsv").write_text(gold, "utf-8")
    with open_read_only(planted_model.path) as model:
        print_tables({Language(tmp_path, tmp_path, "planted", tmp_path): model})
    recalls = [float(line.split(" / ")[1]) for line in capsys.readouterr().out.splitlines() if " / " in line]
    assert len(recalls) == 8
    assert recalls[0] < recalls[1] < recalls[3] < recalls[7]
