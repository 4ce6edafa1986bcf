import pytest

from reportgen.inputs import find_reports
from reportgen.model.problems import UserError
from tests.support.input_files import HUB, write


def test_folders_are_searched_in_order_and_each_report_comes_once(tmp_path):
    expected = [write(tmp_path / name, HUB) for name in ("a.yml", "B/c.YAML", "d.yaml")]
    for name in ("issued/x/report.yaml", ".git/x.yaml", ".x.yaml", "output/x.yaml", "x.txt"):
        write(tmp_path / name, HUB)
    paths = [tmp_path, tmp_path / "B", tmp_path / "B/../d.yaml"]
    assert find_reports(paths, skip=[tmp_path / "output"]) == expected


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("lab.yaml", "{ broken"),
        ("site.yaml", "format: 1\nname: Example Lab\naddress: 1 Example Road"),
        ("site.yaml", "name: Note: broken"),
        ("site.yaml", "{name: Example Lab}"),
        ("compose.yaml", "services:\n  client:\n    image: x"),
        ("tool.yaml", "report: html\nthreshold: 3"),
        ("list.yaml", "# parts\n- one\n- two"),
    ],
)
def test_what_is_plainly_no_report_is_passed_over(tmp_path, name, text):
    write(tmp_path / name, text)
    with pytest.raises(UserError, match="holds no report file"):
        find_reports([tmp_path])


@pytest.mark.parametrize(
    "content",
    [
        HUB.replace("  ", "\t"),
        HUB.replace("Smart hub", "Note: x"),
        HUB.upper().encode("utf-16"),
        "".join(f"  {line}\n" for line in HUB.splitlines()),
        "format: 1\nreport:\n  numb",
        "format: 1\n",
        "{ broken",
        "",
        b"\0\xff\0\0\x81",
    ],
    ids=range(9),
)
def test_a_broken_report_is_not_passed_over(tmp_path, content):
    path = write(tmp_path / "hub.yaml", content)
    assert find_reports([tmp_path]) == [path]


def test_a_file_is_taken_as_given_even_if_missing(tmp_path):
    paths = [write(tmp_path / "issued/lab.yaml", ""), tmp_path / "missing"]
    assert find_reports(paths) == paths
