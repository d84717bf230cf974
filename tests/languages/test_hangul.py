"""An invented language in Hangul, most of whose endings begin inside the last sign of the root."""

import random
import shutil
import unicodedata

import pytest

import morphdb

# Each ending after the word that calls for it. The first three close the root's last syllable.
ENDINGS = {"그": "\u11ab", "저": "\u11af", "이": "\u11bb다", "또": "고", "안": "지만", "왜": ""}


def open_syllable(chance):
    return chr(0xAC00 + 28 * chance.randrange(19 * 21))


def forms(root):
    return [unicodedata.normalize("NFC", root + ending) for ending in ENDINGS.values()]


def make_roots(count):
    chance = random.Random(3)
    return ["".join(open_syllable(chance) for _ in range(3)) for _ in range(count)]


ROOTS = make_roots(220)
# The corpus has every form of the first, two forms of the second, and none of the third.
SEEN, HALF_SEEN, UNSEEN = ROOTS[:180], ROOTS[180:200], ROOTS[200:]


def sentences():
    chance = random.Random(3)
    phrases = [f"{marker} {form}" for root in SEEN for marker, form in zip(ENDINGS, forms(root), strict=True)]
    phrases += [phrase for root in HALF_SEEN for phrase in (f"왜 {root}", f"또 {root}고")]
    # The bare root is the commonest form, or nothing would show that it is the base.
    phrases += [f"왜 {root}" for root in SEEN + HALF_SEEN] * 2
    return [" ".join(chance.choices(phrases, k=3)) + "." for _ in range(6000)]


@pytest.fixture(scope="module")
def model(tmp_path_factory):
    with morphdb.learn(sentences(), tmp_path_factory.mktemp("hangul") / "model.duckdb") as learnt:
        yield learnt


@pytest.fixture
def copy(model, tmp_path):
    return shutil.copy(model.path, tmp_path / "copy.duckdb")


@pytest.mark.parametrize("roots", [SEEN, HALF_SEEN, UNSEEN], ids=["seen", "half seen", "unseen"])
def test_the_forms_of_a_root_share_a_stem_of_their_own(model, roots):
    stems = model.stem([form for root in roots for form in forms(root)]).reshape((len(roots), -1)).to_list()
    whole = {row[0] for row in stems if len(set(row)) == 1}
    assert len(whole) > 0.9 * len(roots)


def test_stems_are_whole_signs_and_their_own_stems_and_the_same_in_python(model):
    chance = random.Random(4)
    words = [form + tail for root in ROOTS[170:] for form in forms(root) for tail in ("", "고", "닥")]
    words += [chr(chance.randint(0xAC00, 0xD7A3)) + ending for ending in ("", "고", "다") for _ in range(30)]
    stems = model.stem(words).to_list()
    assert all("가" <= sign <= "힣" for sign in "".join(stems))
    assert model.stem(stems).to_list() == stems
    assert list(map(model.stemmer(), words)) == stems


def test_morphs_spell_the_word_and_a_root_may_end_inside_a_sign(model):
    roots = ROOTS[160:200]
    words = [form for root in roots for form in forms(root)]
    assert ["".join(morphs) for morphs in model.segment(words).to_list()] == words
    cut = model.segment([root + "고" for root in roots]).to_list()
    assert sum(morphs == [root, "고"] for morphs, root in zip(cut, roots, strict=True)) > 0.9 * len(roots)
    found = model.root([forms(root)[0] for root in roots])
    assert sum(ours == root for ours, root in zip(found, roots, strict=True)) > 0.9 * len(roots)


def test_an_explanation_counts_written_signs(model):
    chosen = model.explain(SEEN[0] + "고").filter("chosen")
    assert chosen.select("position", "cut").rows() == [(3, SEEN[0] + "|고")]


def test_unseen_forms_follow_a_correction(copy):
    root = UNSEEN[0]
    morphdb.correct(copy, root, stem=SEEN[0])
    with morphdb.open(copy) as corrected:
        assert set(corrected.stem(forms(root))) == set(map(corrected.stemmer(), forms(root))) == {SEEN[0]}


def test_given_morphs_are_kept_and_imply_a_stem(copy):
    word = UNSEEN[0] + "고"
    morphdb.correct(copy, word, morphs=[word[:1], word[1:3], "고"])
    with morphdb.open(copy) as corrected:
        assert corrected.segment([word]).to_list() == [[word[:1], word[1:3], "고"]]
        assert corrected.stem([word]).to_list() == [UNSEEN[0]]


def test_unseen_words_follow_taught_lemmas(copy):
    morphdb.teach(copy, {form: root + "고" for root in SEEN[:15] for form in forms(root)})
    with morphdb.open(copy) as taught:
        lemmas = taught.lemma([forms(root)[0] for root in UNSEEN])
    assert sum(lemma == root + "고" for lemma, root in zip(lemmas, UNSEEN, strict=True)) > 0.8 * len(UNSEEN)
