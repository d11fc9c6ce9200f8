"""Each language has the same texts with the same placeholders, and a wrong file names its place."""

from string import Formatter

import pytest

from oring.library import files
from oring.library.files import DataError, Entry, list_folder, read_toml
from oring.library.texts import languages
from oring.understanding.words.lexicon import lexicon

AREAS = list_folder("knowledge/texts/en")


def flattened(table, prefix=""):
    for name, field in table.items():
        if isinstance(field, dict):
            yield from flattened(field, f"{prefix}{name}.")
        else:
            yield f"{prefix}{name}", field


def texts(language, area):
    return dict(flattened(read_toml(f"knowledge/texts/{language}/{area}").fields))


def placeholders(text):
    return {name for _, name, _, _ in Formatter().parse(text) if name}


@pytest.mark.parametrize("language", [each for each in languages() if each != "en"])
@pytest.mark.parametrize("area", AREAS)
def test_texts_are_parallel(area, language):
    english, other = texts("en", area), texts(language, area)
    assert other.keys() == english.keys()
    # A translation may leave out a name that its grammar cannot take, but may not ask for another.
    assert [key for key, text in other.items() if placeholders(text) - placeholders(english[key])] == []


@pytest.fixture
def edited(tmp_path, monkeypatch):
    def write(path, content):
        file = tmp_path / path
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_bytes(content)
        monkeypatch.setattr(files, "_locate", lambda name: tmp_path / name)
        return path

    return write


def test_a_decimal_comma_in_a_table_names_the_line(edited):
    path = edited("knowledge/x/a.csv", b"cord,depth\n1,0.7\n2,1,5\n")
    with pytest.raises(DataError, match=r"knowledge/x/a\.csv: line 3: 3 cells under 2 headings"):
        list(files.read_csv(path))


def test_a_word_for_a_number_names_the_key():
    with pytest.raises(DataError, match=r"rules\.toml: fill: 'max' must be a number"):
        Entry("rules.toml", "fill", {"max": "high"}).number("max")


def test_broken_toml_names_the_line(edited):
    with pytest.raises(DataError, match=r"knowledge/x/b\.toml: .*line 2"):
        read_toml(edited("knowledge/x/b.toml", b"a = 1\nb = 1,5\n"))


def test_another_encoding_names_the_line(edited):
    with pytest.raises(DataError, match="line 2: not UTF-8"):
        files.read_text(edited("knowledge/x/c.toml", "a = 1\nb = 'spår'\n".encode("cp1252")))


def test_a_table_saved_with_a_byte_order_mark_reads_the_same(edited):
    path = edited("knowledge/x/d.csv", "cord,depth\r\n1,0.7\r\n\r\n".encode("utf-8-sig"))
    assert [(row.number("cord"), row.number("depth")) for row in files.read_csv(path)] == [(1, 0.7)]


def test_a_broken_word_list_names_the_line(edited):
    edited("grammar/xx/core.txt", b"part:groove = groove\npart:ring ring\n")
    with pytest.raises(DataError, match=r"grammar/xx/core\.txt: line 2"):
        lexicon("xx")
