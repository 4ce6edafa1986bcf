"""JSON Schemas for editors. They describe the keys; only `load` judges the values."""

import ast
import inspect
from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import Any, Literal

from pydantic.json_schema import GenerateJsonSchema, JsonSchemaValue

from reportgen.model.fields import FORMAT, Block, Several
from reportgen.model.lab import Lab
from reportgen.model.markets import ASSESSMENTS, MARKETS, UNCHECKED_IDS
from reportgen.model.radios import ModeEntry, RadioEntry
from reportgen.model.report_file import ReportFile
from reportgen.model.table_source import TableSource

Schema = dict[str, Any]


class Radio(RadioEntry):
    """A transmitter. Without `modes` it is its own single mode."""

    modes: Several[ModeEntry] = ()


class Report(ReportFile):
    """An RF-exposure report."""

    radios: list[Radio] | TableSource
    simultaneous: Literal["none", "all"] | list[list[str] | str] | None = None


def report_schema() -> Schema:
    schema = _schema(Report)
    section = {"$ref": "#/$defs/AssessmentEntry"}
    _offer(schema["properties"]["assessments"], _one_or_more(ASSESSMENTS, section))
    _offer(schema["$defs"]["AssessmentEntry"]["properties"]["id"], _keywords(ASSESSMENTS))
    for block in ("Radio", "ModeEntry"):
        _offer(schema["$defs"][block]["properties"]["markets"], _one_or_more(MARKETS))
    return schema


def lab_schema() -> Schema:
    schema = _schema(Lab)
    _offer(schema["$defs"]["ConfirmedRule"]["properties"]["id"], _keywords(UNCHECKED_IDS))
    return schema


def _schema(model: type[Block]) -> Schema:
    schema = model.model_json_schema(schema_generator=_AsTyped)
    _offer(schema["properties"]["format"], {"enum": [int(FORMAT), FORMAT]})
    return {"$schema": _AsTyped.schema_dialect, **schema}


def _offer(key: Schema, choices: Schema) -> None:
    description = {"description": key["description"]} if "description" in key else {}
    key.clear()
    key.update(description | choices)


def _keywords(words: Iterable[str]) -> Schema:
    """The list is what an editor completes. `load` also takes other cases and other names."""
    return {"anyOf": [{"enum": list(words)}, {"type": ["string", "boolean"]}]}


def _one_or_more(words: Iterable[str], *blocks: Schema) -> Schema:
    word = {"anyOf": [*_keywords(words)["anyOf"], *blocks]}
    return {"anyOf": [{"type": "array", "items": word}, word, {"type": "null"}]}


def descriptions(model: type[Block]) -> Iterator[tuple[str, str]]:
    """Each key's docstring. Pydantic could find them, but would then do so at every start."""
    for owner in model.__mro__[: model.__mro__.index(Block)]:
        (definition,) = ast.parse(inspect.getsource(owner)).body
        assert isinstance(definition, ast.ClassDef)
        for pair in pairwise(definition.body):
            match pair:
                case ast.AnnAssign(ast.Name(name)), ast.Expr(ast.Constant(str(text))):
                    yield model.model_fields[name].alias or name, text


class _AsTyped(GenerateJsonSchema):
    """An editor takes 00 for a number and a blank for null, where `load` sees text and nothing."""

    def field_title_should_be_set(self, schema: Any) -> bool:
        return False

    def str_schema(self, schema: Any) -> JsonSchemaValue:
        return {"type": ["string", "number", "boolean"]}

    date_schema = int_schema = str_schema

    def bool_schema(self, schema: Any) -> JsonSchemaValue:
        return {"type": ["boolean", "string"]}

    def literal_schema(self, schema: Any) -> JsonSchemaValue:
        return _keywords(schema["expected"])

    def tuple_schema(self, schema: Any) -> JsonSchemaValue:
        listed = super().tuple_schema(schema)
        return {"anyOf": [listed, listed["items"]]}

    def default_schema(self, schema: Any) -> JsonSchemaValue:
        return self.get_union_of_schemas([self.generate_inner(schema["schema"]), {"type": "null"}])

    def model_schema(self, schema: Any) -> JsonSchemaValue:
        block = super().model_schema(schema)
        for key, description in descriptions(schema["cls"]):
            block["properties"][key].setdefault("description", description)
        if schema["cls"].main_key:
            block["type"] = ["object", "string", "number"]
        return block
