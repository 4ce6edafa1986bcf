import codecs
from pathlib import Path

import pytest

from reportgen.model.decoding import decode
from reportgen.model.problems import UserError

PATH = Path("hub.yaml")
TEXT = "format: 1\nname: Müller Geräte\nlevel: 90±1 dBµV/m\n"


@pytest.mark.parametrize(
    "content",
    [
        *(TEXT.encode(name) for name in ("utf-8", "utf-8-sig", "utf-16", "utf-32")),
        *(TEXT.encode(name) for name in ("utf-16-le", "utf-16-be")),
        codecs.BOM_UTF16_BE + TEXT.encode("utf-16-be"),
        *(TEXT.replace("\n", end).encode() for end in ("\r\n", "\r", "\r\r\n")),
    ],
)
def test_unicode_is_read_without_a_warning(content):
    decoded = decode(content, PATH)
    assert (decoded.text, decoded.warnings) == (TEXT, ())


@pytest.mark.parametrize(
    ("name", "code_page"),
    [
        ("Société d’Électricité – Größe", "cp1252"),
        ("Łódź Spółka z o.o.", "cp1250"),
        ("ООО Пример связи", "cp1251"),
        ("深圳市示例科技有限公司", "gbk"),
        ("株式会社サンプル電子", "cp932"),
        ("예시전자 주식회사", "cp949"),
    ],
)
def test_a_code_page_is_read_with_a_warning_that_shows_the_guess(name, code_page):
    text = f"format: 1\nname: {name}\n"
    decoded = decode(text.encode(code_page), PATH)
    (warning,) = decoded.warnings
    assert decoded.text == text
    assert (warning.code, warning.location.line) == ("encoding", 2)
    assert name in warning.message


def test_unit_signs_in_a_code_page_need_no_warning():
    decoded = decode("90±1 dBµV/m".encode("cp1252"), PATH)
    assert (decoded.text, decoded.warnings) == ("90±1 dBµV/m", ())


@pytest.mark.parametrize("sound", ["Müller", "Tösé-Roçfämü", "深圳市示例科技"])
def test_one_stray_byte_does_not_garble_the_rest(sound):
    with pytest.raises(UserError, match=r"hub.yaml:2: is damaged, or mixes encodings"):
        decode(f"name: {sound}\n".encode() + b"city: K\xf6ln\n", PATH)


def test_a_binary_file_is_refused():
    with pytest.raises(UserError, match="not a text file"):
        decode(b"PK\x03\x04\x14\x00\x06\x00\xff\xfe\x81 and so on", PATH)
