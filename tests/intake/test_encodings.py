"""Text is read in its own encoding, or refused with the cause."""

import pytest

from carbonpress.intake.files import UnreadableError, decoded
from tests.support import refusal, run

FIGURES = "".join(f"{second},{second * 7 % 120}.5\n" for second in range(30_000))


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "gb18030"]
)
@pytest.mark.parametrize(
    "text",
    [
        "maker,model\n裕隆汽車,純電動\n",
        "id,maker,model,powertrain\ng1,长风汽车,长风 G1,gasoline\n",
        "maker,model\nBYD,Seal\n",
        "时间(s),车速(km/h)\n" + FIGURES,
        FIGURES + "备注,试验结束\n",
    ],
    ids=["short", "two names", "english", "a long log", "Chinese only at the end"],
)
def test_what_windows_and_excel_write_is_read(text, encoding):
    assert decoded(text.encode(encoding)) == text


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("Citroën,Élan", "cp1252"),
        ("Renault,Mégane", "cp1252"),
        ("Fiat,Edição", "cp1252"),
        ("Škoda,Fabia", "cp1250"),
        ("temp (°C),x", "cp1252"),
        ("裕隆汽車,納智捷,純電動", "big5"),
        ("長風汽車,長風 G1", "big5"),
        ("トヨタ,プリウス", "cp932"),
    ],
)
def test_another_encoding_is_never_taken_for_chinese(text, encoding):
    with pytest.raises(UnreadableError, match="encoding"):
        decoded(f"maker,model\n{text}\n".encode(encoding))


@pytest.mark.parametrize("tail", ["汉".encode("gbk"), "汉".encode()[:2]])
def test_damaged_utf8_is_not_taken_for_gb18030(tail):
    with pytest.raises(UnreadableError, match="encoding"):
        decoded("示例汽车,".encode() + tail)


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "is empty"),
        (b"\xef\xbb\xbf\r\n", "is empty"),
        (b"maker,model,powertrain\na\0,bb,bev\n ", "NUL character on line 2"),
        ("企业名称,车型\n示例汽车,甲\n示例汽车,乙\0\n".encode("gbk"), "NUL character on line 3"),
        ("企业名称,车型\n示例汽车,甲\0\n".encode("utf-16"), "NUL character on line 2"),
    ],
)
def test_an_empty_file_and_a_stray_nul_are_named(tmp_path, data, cause):
    (tmp_path / "t.csv").write_bytes(data)
    assert cause in refusal(run("score", tmp_path / "t.csv"))


@pytest.mark.parametrize("name", ["site.yaml", "pages/a.md"])
def test_an_empty_page_or_settings_file_is_named(project, name):
    path = project.write(name, "\n")
    assert f"{path}: is empty" in refusal(project.try_build())
