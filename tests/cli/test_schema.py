import json
from pathlib import Path

import pytest
from jsonschema import Draft202012Validator
from ruamel.yaml import YAML

from reportgen.cli import main
from reportgen.inputs import find_reports
from tests.support.input_files import HEAD, HUB

SAMPLES = Path(__file__).parents[2] / "samples"


def printed(capsys, *flags):
    capsys.readouterr()
    assert main(["schema", *flags]) == 0
    schema = json.loads(capsys.readouterr().out)
    Draft202012Validator.check_schema(schema)
    return schema


def faults(schema, source):
    """As an editor sees the file: numbers and booleans typed, dates as text."""
    data = json.loads(json.dumps(YAML(typ="safe", pure=True).load(source), default=str))
    return [fault.message for fault in Draft202012Validator(schema).iter_errors(data)]


def test_real_files_fit(tmp_path, capsys):
    main(["new", str(tmp_path)])
    schema, lab_schema = printed(capsys), printed(capsys, "--lab")
    tables = [f"{HEAD}radios: a.csv", f"{HEAD}radios: {{file: a.xlsx, columns: {{P: eirp}}}}"]
    for source in (HUB, *tables, *find_reports([tmp_path, SAMPLES])):
        assert faults(schema, source) == []
    for source in (tmp_path / "lab.yaml", *SAMPLES.rglob("lab*.yaml")):
        assert faults(lab_schema, source) == []


@pytest.mark.parametrize(
    ("old", "new"), [("model:", "modle:"), ("conducted_power", "power"), ("  distance: 20 cm", "")]
)
def test_unknown_and_missing_keys_do_not_fit(capsys, old, new):
    assert faults(printed(capsys), HUB.replace(old, new))


def test_it_offers_keywords_and_explains_keys(capsys):
    schema = printed(capsys)
    assert '"fcc-sar-exemption"' in json.dumps(schema["properties"]["assessments"])
    assert '"portable"' in json.dumps(schema["$defs"]["Exposure"]["properties"]["category"])
    assert "2 dBi" in schema["$defs"]["Radio"]["properties"]["gain"]["description"]
