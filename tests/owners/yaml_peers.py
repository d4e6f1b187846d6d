"""What PyYAML (YAML 1.1) and ruamel.yaml (YAML 1.2) make of a text."""

import math
import re
from collections.abc import Callable
from importlib import import_module
from typing import Any

yaml, ruamel = import_module("yaml"), import_module("ruamel.yaml")

CORE = "tag:yaml.org,2002:"
TYPED = re.compile(r"null|true|false|-?\d+(\.\d+(e[-+]\d+)?)?")


def value_of(node: Any, constructor: Any) -> Any:
    """As the peer's own loader, but a key is its text and a foreign tag changes nothing."""
    if node.id == "mapping":
        constructor.flatten_mapping(node)
        return {key.value: value_of(value, constructor) for key, value in node.value}
    if node.id == "sequence":
        return [value_of(child, constructor) for child in node.value]
    if node.tag.startswith(CORE):
        return constructor.construct_object(node)
    is_typed = not node.style and TYPED.fullmatch(node.value)
    return yaml.safe_load(node.value) if is_typed else node.value


def root_of(documents: list[Any]) -> Any:
    return documents[0] if len(documents) == 1 else documents or {}


def read_with_pyyaml(text: str) -> Any:
    constructor = yaml.constructor.SafeConstructor()
    roots = yaml.compose_all(text, yaml.SafeLoader)
    return root_of([value_of(root, constructor) for root in roots])


def read_with_ruamel(text: str) -> Any:
    loader = ruamel.YAML(typ="safe", pure=True)
    loader.allow_duplicate_keys = True
    return root_of([value_of(root, loader.constructor) for root in loader.compose_all(text)])


READERS = {"PyYAML": read_with_pyyaml, "ruamel.yaml": read_with_ruamel}
ERRORS = (yaml.YAMLError, ruamel.YAMLError, ValueError)


def same(a: Any, b: Any) -> bool:
    """Equality in which 1, 1.0 and true differ."""
    if type(a) is not type(b):
        return False
    if isinstance(a, dict):
        return a.keys() == b.keys() and all(same(a[name], b[name]) for name in a)
    if isinstance(a, list):
        return len(a) == len(b) and all(map(same, a, b))
    return bool(a == b) or (isinstance(a, float) and math.isnan(a) and math.isnan(b))


def agrees(reader: Callable[[str], Any], text: str, value: Any) -> bool:
    try:
        return same(reader(text), value)
    except ERRORS:
        return False


def count_documents(text: str) -> int:
    first_is_bare = not re.match(r"(\s|[#%].*\n)*---", text)
    return len(re.findall(r"^---\s", text + "\n", re.M)) + first_is_bare


def lines_of(text: str, path: tuple[Any, ...]) -> tuple[int, int] | None:
    """The first and last line of the entry at `path`, from 0; None if PyYAML cannot tell."""
    roots = list(yaml.compose_all(text, yaml.SafeLoader))
    first = node = roots[0] if len(roots) == 1 else yaml.SequenceNode("", roots)
    for step in path:
        if isinstance(step, int):
            first = node = node.value[step]
        else:
            first, node = next((pair for pair in node.value if pair[0].value == step), (None, None))
        if not node:
            return None
    return (first.start_mark.line, node.end_mark.line) if first.start_mark else None


def compose(text: str) -> Any:
    """The root node, from the first peer that reads the text."""
    try:
        roots = list(yaml.compose_all(text, yaml.SafeLoader))
    except yaml.YAMLError:
        roots = list(ruamel.YAML(typ="safe", pure=True).compose_all(text))
    return roots[0] if len(roots) == 1 else yaml.SequenceNode("", roots)


def node_at(node: Any, path: tuple[Any, ...]) -> Any:
    for step in path:
        node = node.value[step] if isinstance(step, int) else \
            next(value for key, value in node.value if key.value == step)
    return node


def needs_block_context(node: Any) -> bool:
    """Whether it holds block text, or a bare value with a character that is syntax in brackets."""
    if node.id == "scalar":
        return node.style in "|>" if node.style else bool(re.search(r"[][{},]", node.value))
    children = node.value if node.id == "sequence" else [value for _, value in node.value]
    return any(map(needs_block_context, children))
