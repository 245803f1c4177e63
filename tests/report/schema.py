"""Validation against the published schema, which must also name every key."""

import functools
import json

import jsonschema

from linearguides.paths import PACKAGE


@functools.cache
def _validator():
    schema = json.loads((PACKAGE / "report" / "report.schema.json").read_bytes())
    jsonschema.Draft202012Validator.check_schema(schema)
    for name, definition in [("", schema), *schema["$defs"].items()]:
        if "properties" in definition and name != "finding":
            definition["additionalProperties"] = False
    return jsonschema.Draft202012Validator(schema)


def validate(data):
    _validator().validate(data)
