"""YAML files, validated by pydantic, with errors that name the line and key."""

import difflib
import typing
from collections.abc import Iterator
from pathlib import Path
from typing import Any, TypeVar

import yaml
from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from ...schemas.errors import InputError
from .limits import MAX_YAML_BYTES, MAX_YAML_DEPTH, MAX_YAML_NODES
from .text import read_text

Model = TypeVar("Model", bound=BaseModel)
_Loader: Any = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_MERGE_KEY = "<<"
_NULLS = ("", "~", "null", "Null", "NULL")
_MAX_REPORTED = 5


def read_model(path: Path, model: type[Model]) -> Model:
    """Read and validate one file."""
    return parse_model(read_text(path, MAX_YAML_BYTES), model, str(path))


def read_data(path: Path) -> Any:
    """One file's keys and values, all as text."""
    return _parse(read_text(path, MAX_YAML_BYTES), str(path))[0]


def parse_model(text: str, model: type[Model], name: str) -> Model:
    """Validate YAML text. Scalars stay text until the model types them, so `05` is never 5."""
    data, root = _parse(text, name)
    return validate(data, model, name, root)


def _parse(text: str, name: str) -> tuple[Any, yaml.Node | None]:
    text = text.replace("\xa0", " ")  # pasted from a web page, it looks like a space
    try:
        _check_size(text, name)
        root = yaml.compose(text, _Loader)
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark or error.context_mark
        line = mark.line + 1 if mark else 1
        tabbed = "\t" in "".join(text.split("\n")[line - 1 : line])
        hint = " Indent with spaces, not tabs." if tabbed else ""
        raise InputError(f"{name}, line {line}: not valid YAML: {error.problem}.{hint}") from error
    except yaml.YAMLError as error:
        raise InputError(f"{name}: not valid YAML: {error}") from error
    data = {} if root is None else _plain(root, name)
    if isinstance(data, dict) and str(data.get("format", "")).isdecimal():
        data["format"] = int(data["format"])
    return data, root


def validate(data: object, model: type[Model], name: str, root: yaml.Node | None = None) -> Model:
    """Validate data that is already loaded."""
    try:
        return model.model_validate(data)
    except ValidationError as error:
        problems = dict.fromkeys(_explain(details, model, name, root) for details in error.errors())
        raise InputError("\n".join(list(problems)[:_MAX_REPORTED])) from error


def _check_size(text: str, name: str) -> None:
    """Count nodes as aliases would expand them, before anything is built."""
    sizes: dict[str, int] = {}
    open_collections: list[tuple[str | None, int]] = []
    nodes = 0
    for event in yaml.parse(text, _Loader):
        where = f"{name}, line {event.start_mark.line + 1 if event.start_mark else 1}"
        if isinstance(event, yaml.AliasEvent):
            if any(anchor == event.anchor for anchor, _ in open_collections):
                raise InputError(f"{where}: the alias *{event.anchor} refers to itself.")
            nodes += sizes.get(str(event.anchor), 1)
        elif isinstance(event, yaml.CollectionStartEvent):
            open_collections.append((event.anchor, nodes))
            nodes += 1
        elif isinstance(event, yaml.CollectionEndEvent):
            anchor, nodes_before = open_collections.pop()
            sizes[str(anchor)] = nodes - nodes_before
        else:
            nodes += 1
        if len(open_collections) > MAX_YAML_DEPTH:
            raise InputError(f"{where}: nested deeper than the limit of {MAX_YAML_DEPTH} levels.")
        if nodes > MAX_YAML_NODES:
            raise InputError(f"{where}: expands past the limit of {MAX_YAML_NODES:,} values.")


def _plain(node: yaml.Node, name: str, depth: int = 0) -> Any:
    where = f"{name}, line {node.start_mark.line + 1}"
    if depth > MAX_YAML_DEPTH:
        raise InputError(f"{where}: nested deeper than the limit of {MAX_YAML_DEPTH} levels.")
    if isinstance(node, yaml.ScalarNode):
        return None if not node.style and node.value in _NULLS else node.value
    if isinstance(node, yaml.SequenceNode):
        return [_plain(item, name, depth + 1) for item in node.value]
    merged: dict[str, Any] = {}
    own: dict[str, Any] = {}
    for key, value_node in node.value:
        where = f"{name}, line {key.start_mark.line + 1}"
        if not isinstance(key, yaml.ScalarNode):
            raise InputError(f"{where}: a key must be plain text.")
        value = _plain(value_node, name, depth + 1)
        sources = value if isinstance(value, list) else [value]
        if key.value == _MERGE_KEY and all(isinstance(source, dict) for source in sources):
            for source in reversed(sources):  # the first listed wins
                merged |= source
        elif value is None and key.value[:1].isdigit():
            raise InputError(f"{where}: a decimal comma inside {{ }} splits the value. Quote it.")
        elif key.value in own:
            raise InputError(f"{where}: the key {key.value!r} is given twice.")
        else:
            own[key.value] = value
    return {key: value for key, value in (merged | own).items() if value is not None}


def _explain(details: ErrorDetails, model: type[BaseModel], name: str, root: Any) -> str:
    steps = [step for step in details["loc"] if not str(step).startswith(("tuple[", "function-"))]
    key = ".".join(str(step + 1) if isinstance(step, int) else step for step in steps)
    cause = details["msg"].removeprefix("Value error, ").replace("valid tuple", "list")
    if details["type"] in ("extra_forbidden", "unexpected_keyword_argument"):
        known = sorted(set(_known_keys(model, set())) - {str(steps[-1])})
        close = difflib.get_close_matches(str(steps[-1]), known, n=1)
        cause = "unknown key" + (f"; did you mean {close[0]}?" if close else "")
    elif details["type"] == "missing":
        cause = "this key is required"
    elif details["type"] in ("model_type", "dict_type"):
        cause = "expected keys with values (key: value)"
    line = _line_of(root, steps)
    place = name + (f", line {line}" if line else "") + (f", key {key}" if key else "")
    return f"{place}: {cause}"


def _known_keys(annotation: Any, seen: set[Any]) -> Iterator[str]:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        if annotation not in seen:
            seen.add(annotation)
            for name, field in annotation.model_fields.items():
                yield field.alias or name
                yield from _known_keys(field.annotation, seen)
        return
    for argument in typing.get_args(annotation):
        yield from _known_keys(argument, seen)


def _line_of(node: yaml.Node | None, steps: list[str | int]) -> int | None:
    line = None
    for step in steps:
        if isinstance(node, yaml.MappingNode):
            key, node = next(((k, v) for k, v in node.value if k.value == step), (None, None))
            line = key.start_mark.line + 1 if key else line
        elif isinstance(node, yaml.SequenceNode) and step in range(len(node.value)):
            node = node.value[int(step)]
            line = node.start_mark.line + 1
    return line
