import subprocess
import sys
from io import BytesIO

import pytest
from PIL import Image

from reportgen.inputs import load
from tests.support.input_files import HEAD, hub, only_problem, write


def with_modes(count, keys):
    modes = "".join(f"  - {{name: m{index}{keys}}}\n" for index in range(count))
    radio = "- name: R\n  frequency: 2 GHz\n  eirp: 1 mW\n  gain: 0 dBi\n  modes:\n"
    return f"{HEAD}radios:\n{radio}{modes}"


def test_five_thousand_modes_load(tmp_path):
    report = load(write(tmp_path / "hub.yaml", with_modes(5000, "")))
    assert len(report.device.modes) == 5000


ALIASES = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(18))


@pytest.mark.parametrize(
    ("make", "limit"),
    [
        (lambda: "#" * (4 * 2**20 + 1), "limit of 4 MB"),
        (lambda: "a: " + "[" * 100_000, "limit of 20 levels"),
        (lambda: ALIASES, "limit of 300,000 keys"),
        (lambda: "a: [" + "1," * 300_001 + "]", "limit of 300,000 keys"),
        (lambda: f"a: &a {'x' * 100_000}\nb: [{'*a,' * 100}]", "8,000,000 characters"),
        (lambda: "a: &a [*a]", "not complete above it"),
        (lambda: "".join(f"k{n}: 1\n" for n in range(2001)), "limit of 2,000 keys"),
        (lambda: with_modes(10_001, ""), "limit of 10,000"),
        (lambda: with_modes(10_001, ", frequency: 1 GHz"), "limit of 10,000 modes"),
        (lambda: with_modes(1, f", source: {'x' * 20_001}"), "limit of 20,000 characters"),
    ],
)
def test_yaml_over_a_limit(tmp_path, make, limit):
    assert limit in only_problem(write(tmp_path / "hub.yaml", make()))


def test_a_picture_over_the_limit_is_refused_by_its_header(tmp_path):
    content = BytesIO()
    Image.new("1", (5001, 5000)).save(content, "PNG")
    write(tmp_path / "logo.png", content.getvalue()[:100])
    write(tmp_path / "lab.yaml", "logo: logo.png")
    assert "limit of 25 million pixels" in only_problem(hub(tmp_path))


def test_a_template_folder_over_the_limit(tmp_path):
    for index in range(201):
        write(tmp_path / f"style/{index}.css", "")
    write(tmp_path / "lab.yaml", "templates: style")
    assert "limit of 200" in only_problem(hub(tmp_path))


def test_a_plain_report_loads_without_the_heavy_libraries(tmp_path):
    script = "import sys, reportgen.inputs as i; i.load(sys.argv[1]); print(*sys.modules)"
    command = [sys.executable, "-c", script, hub(tmp_path)]
    modules = subprocess.run(command, capture_output=True, text=True, check=True).stdout.split()
    assert not {"PIL", "charset_normalizer", "xlrd", "weasyprint"} & set(modules)
