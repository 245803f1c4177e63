"""Validation against the published schema, which must also name every key."""

import json

import jsonschema

from linearguides.paths import PACKAGE


def validate(data):
    schema = json.loads((PACKAGE / "report" / "report.schema.json").read_bytes())
    jsonschema.Draft202012Validator.check_schema(schema)
    for name, definition in [("", schema), *schema["$defs"].items()]:
        if "properties" in definition and name != "finding":
            definition["additionalProperties"] = False
    jsonschema.Draft202012Validator(schema).validate(data)
