import gzip
import io
import lzma
import tarfile
import zipfile

import polars as pl
import pyarrow
import pytest

import morphdb
from fixtures.counting import shard_rows
from fixtures.prose import BY_CODE_PAGE
from morphdb import InputError, MorphdbWarning
from morphdb.reading.options import ReadOptions
from morphdb.reading.sources import text_batches

pytestmark = pytest.mark.filterwarnings("error")


def zipped(files):
    with zipfile.ZipFile(buffer := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return buffer.getvalue()


def tarred(files):
    """A name may be a TarInfo."""
    with tarfile.open(fileobj=(buffer := io.BytesIO()), mode="w") as archive:
        for name, content in files.items():
            entry = tarfile.TarInfo(name) if isinstance(name, str) else name
            entry.size = len(content)
            archive.addfile(entry, io.BytesIO(content))
    return buffer.getvalue()


def parquet(text):
    pl.DataFrame({"text": [text]}).write_parquet(buffer := io.BytesIO())
    return buffer.getvalue()


PACKERS = {
    "zip": zipped,
    "tar": tarred,
    "tar.gz": lambda files: gzip.compress(tarred(files)),
    "tar.xz": lambda files: lzma.compress(tarred(files)),
    "tar.zst": lambda files: pyarrow.compress(tarred(files), "zstd", True),
}
each_kind = pytest.mark.parametrize("pack", [zipped, tarred])
TWO = {"a.txt": b"the first text", "b.txt": b"the second text"}


@pytest.mark.parametrize("kind", PACKERS)
@pytest.mark.parametrize("is_stream", [False, True])
def test_members_of_every_format_are_read_without_the_litter(write, text_of, block_size, kind, is_stream):
    block_size(4096)
    files = {
        "./a/password/wide.txt": "in two bytes".encode("utf-16"),
        "b/table.csv.gz": gzip.compress(b"id,body\n1,in a table\n"),
        "c/columns": parquet("in a column"),
        "d/inner.zip": zipped({"deep.txt": b"in an archive"}),
        "e/long.txt": b"On a line.\n" * 1000,
        "e/empty.txt": b"",
    }
    files |= dict.fromkeys(["__MACOSX/a.txt", "a/.git/config", "a/old.txt~", "a\\Thumbs.db"], b"litter")
    packed = PACKERS[kind](files)
    found = text_of(io.BytesIO(packed) if is_stream else write(packed, "corpus"))
    assert found == ["in two bytes", "in a table", "in a column", "in an archive", *["On a line."] * 1000]


def test_archives_in_a_folder_give_the_counts_of_their_text(write, tmp_path):
    write(zipped(TWO), "packed/a.zip"), write(gzip.compress(tarred(TWO)), "packed/b.tgz")
    packed = morphdb.count(tmp_path / "packed", tmp_path / "a")
    plain = morphdb.count(["the first text", "the second text"] * 2, tmp_path / "b")
    assert shard_rows(packed, "counted_pairs") == shard_rows(plain, "counted_pairs")


@each_kind
def test_word_lists(write, words_of, pack):
    assert words_of(write(pack({"a": b"walk 2\nran 1", "b": b"walk 3"}))) == {"walk": 5, "ran": 1}


@each_kind
def test_a_message_names_the_member(write, text_of, pack):
    with pytest.warns(MorphdbWarning, match="corpus/ru/a.txt: not UTF-8"):
        text_of(write(pack({"ru/a.txt": BY_CODE_PAGE["cp1251"].encode("cp1251")}), "corpus"))


@each_kind
@pytest.mark.parametrize(
    ("files", "message"),
    [
        ({**TWO, "c/page": rb"{\rtf1 text}"}, "corpus/c/page: this is an RTF file"),
        ({"a\nb.gif": b"GIF89a"}, r"corpus/'a\\nb.gif': this is an image"),
        ({"a.gz": b"\x1f\x8b damaged"}, "corpus/a.gz: cannot be read"),
        ({".hidden": b"text"}, "corpus: the archive holds no files"),
        ({"shard/morphdb-shard.json": b"{}"}, "corpus: it holds a shard"),
    ],
)
def test_what_a_folder_may_not_hold_is_refused(write, text_of, pack, files, message):
    with pytest.raises(InputError, match=message):
        text_of(write(pack(files), "corpus"))


def test_an_image_in_a_zip_is_refused_before_the_rest_is_read(write):
    with pytest.raises(InputError, match="z.gif: this is an image"):
        next(text_batches(write(zipped({"a.gz": b"\x1f\x8b damaged", "z.gif": b"GIF89a"})), ReadOptions()))


def test_an_office_file_is_no_archive_of_text(write, text_of):
    with pytest.raises(InputError, match="input.txt: this is an OpenDocument or PowerPoint file"):
        text_of(write(zipped({"[Content_Types].xml": b"", "ppt/presentation.xml": b"text"})))


@each_kind
def test_a_members_name_leads_to_no_file_on_disk(write, text_of, tmp_path, pack):
    outside = write(parquet("from the disk"), "outside.parquet")
    files = {str(outside): parquet("from the zips"), "../new.txt": b"from above"}
    assert sorted(text_of(write(pack(files), "in/corpus"))) == ["from above", "from the zips"]
    assert sorted(path.name for path in tmp_path.rglob("*")) == ["corpus", "in", "outside.parquet"]
    assert outside.read_bytes() == parquet("from the disk")


def test_links_are_not_followed(write, text_of):
    target = str(write("from the disk", "outside.txt"))
    in_tar, in_zip = tarfile.TarInfo("link"), zipfile.ZipInfo("link")
    in_tar.type, in_tar.linkname, in_zip.external_attr = tarfile.SYMTYPE, target, 0o120777 << 16
    for packed in (tarred({in_tar: b"", **TWO}), zipped({in_zip: target, **TWO})):
        with pytest.warns(MorphdbWarning, match="link: skipped"):
            assert text_of(write(packed)) == ["the first text", "the second text"]


def test_a_tar_of_the_oldest_format(write, text_of):
    packed = bytearray(tarred({"a.txt": b"the first text"}))
    packed[257:265], packed[148:156] = bytes(8), b" " * 8
    packed[148:155] = b"%06o\0" % sum(packed[:512])
    assert text_of(write(bytes(packed))) == ["the first text"]


def test_joined_tars_are_read_to_the_end_and_a_repeated_name_is_reported(write, text_of):
    with pytest.warns(MorphdbWarning, match="a.txt: it is in the archive twice"):
        assert text_of(write(tarred(TWO) + tarred({"a.txt": b"the third text"})))[2:] == ["the third text"]


def changed(packed, place, byte=None):
    packed = bytearray(packed)
    packed[place] = packed[place] ^ 0xFF if byte is None else byte
    return bytes(packed)


DAMAGED = {
    "a tar cut in a file": tarred(TWO)[:1540],
    "a tar cut in a header": tarred(TWO)[:1100],
    "a tar cut between files": tarred(TWO)[:1024],
    "a tar with a bad header": changed(tarred(TWO), 1030),
    "a tar.gz with a bad checksum": changed(gzip.compress(tarred(TWO)), -6),
    "a zip cut short": zipped(TWO)[:-30],
    "a zip with bad data": changed(zipped(TWO), 40),
    "a zip whose list hides a member": changed(zipped(TWO), zipped(TWO).index(b"PK\x01\x02") + 32),
    "a zip whose list renames a member": changed(
        zipped(TWO), zipped(TWO).index(b"PK\x01\x02") + 46, ord(".")
    ),
}


@pytest.mark.parametrize("damage", DAMAGED)
def test_damage_is_refused(write, text_of, damage):
    with pytest.raises(InputError, match="corpus.*: cannot be read: it is damaged or cut short"):
        text_of(write(DAMAGED[damage], "corpus"))


@pytest.mark.parametrize(
    ("field", "value", "message"), [(8, 1, "needs a password"), (10, 9, "not supported")]
)
def test_a_zip_that_python_cannot_open_is_refused(write, text_of, field, value, message):
    packed = zipped(TWO)
    with pytest.raises(InputError, match=f"{message}.*unpack"):
        text_of(write(changed(packed, packed.index(b"PK\x01\x02") + field, value)))


def test_nesting_has_an_end(write, text_of):
    packed = b"the inner text"
    for _ in range(4):
        packed = tarred({"inner": packed})
    assert text_of(write(packed)) == ["the inner text"]
    with pytest.raises(InputError, match="nested more than 4 deep"):
        text_of(write(tarred({"inner": packed})))
