"""Word, EPUB and PDF."""

import zlib

import pytest

from fixtures.documents import DOCUMENTS, epub, pdf, word_file, zipped
from morphdb import InputError, MorphdbWarning
from morphdb.reading.documents import packages

pytestmark = pytest.mark.filterwarnings("error")


def run(text):
    return f"<w:r>\n<w:t>{text}</w:t>\n</w:r>"


def test_word_joins_runs_and_leaves_out_what_is_not_shown(write, text_of):
    hidden = f"<w:del>{run('gone')}</w:del><w:r><w:instrText>PAGEREF top</w:instrText></w:r>"
    body = f"<w:p>{run('un')}{hidden}<w:ins>{run('locked')}</w:ins><w:r><w:tab/></w:r>{run('door')}</w:p>"
    file = word_file(body, footnotes=f"<w:p>{run('a note')}</w:p>", header1=f"<w:p>{run('Draft')}</w:p>")
    assert text_of(write(file)) == ["unlocked door", "a note"]


def test_a_text_box_is_read_once(write, text_of):
    box = f"<w:p>{run('a box')}</w:p>"
    body = f"<w:p><mc:Choice>{box}</mc:Choice><mc:Fallback>{box}</mc:Fallback>{run('the page')}</w:p>"
    assert text_of(write(word_file(body))) == ["a box", "the page"]


def test_an_epub_with_an_encrypted_chapter_is_refused(write, text_of):
    def locking(part):
        lock = f'<encryption><CipherReference URI="{part}"/></encryption>'
        return write(epub({"one": "<p>one two</p>"}, {"META-INF/encryption.xml": lock}))

    assert text_of(locking("book/font.otf")) == ["one two"]
    with pytest.raises(InputError, match="locked by DRM"):
        text_of(locking("book/text/one%20page.xhtml"))


def test_the_chapters_together_are_limited(write, text_of, monkeypatch):
    monkeypatch.setattr(packages, "WHOLE_BYTES", 5000)
    with pytest.raises(InputError, match="its unpacked text is larger than the limit"):
        text_of(write(epub(dict.fromkeys("abc", "word " * 400))))


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (DOCUMENTS["letter.docx"][:-40], "damaged or cut short"),
        (DOCUMENTS["paper.pdf"][:100], "this PDF is damaged or needs a password"),
        (pdf([], []), "this PDF has no text layer"),
        (epub({}, {}).replace(b"book/book.opf", b"book/lost.opf"), "its part 'book/book.opf' is missing"),
        (zipped({"[Content_Types].xml": "<Types/>"}), "not Word's or an EPUB"),
        (zipped({"[Content_Types].xml": "<Types/>", "ppt/slides/1.xml": ""}), "PowerPoint"),
    ],
    ids=["short word", "short pdf", "scan", "epub", "office", "slides"],
)
def test_what_cannot_be_read_is_refused(write, text_of, content, message):
    with pytest.raises(InputError, match=f"input.txt: .*{message}"):
        text_of(write(content))


def test_a_pdf_that_unpacks_too_far_is_refused_unless_that_is_a_picture(write, text_of, monkeypatch):
    def with_stream(kind):
        stream = b"9 0 obj\n<<%b/Filter/FlateDecode>>\nstream\n%b" % (kind, zlib.compress(b" " * 10_000))
        return write(pdf(["One page."]) + stream)

    monkeypatch.setattr("morphdb.reading.documents.pdf.HELD_BYTES", 5000)
    assert text_of(with_stream(b"/Subtype/Image")) == ["One page."]
    with pytest.raises(InputError, match="one of its streams, unpacked, is larger than the limit"):
        text_of(with_stream(b""))


def test_a_pdf_that_is_mostly_scanned_gets_a_warning(write, text_of):
    with pytest.warns(MorphdbWarning, match="2 of its 3 pages have no text layer"):
        assert text_of(write(pdf(["The cover."], [], []))) == ["The cover."]


def test_a_hyphen_at_the_end_of_a_line_is_judged_by_the_other_words(write, text_of):
    lines = ["An example is well-known. This exam-", "ple is also well-", "known to all."]
    assert (
        " ".join(text_of(write(pdf(lines))))
        == "An example is well-known. This example is also well-known to all."
    )
