"""A document whose edits take paths and Python's values."""

import ctypes
from typing import Any

from libcfgmux import BOOL, GROUP, INT, LIST, NULL, REAL, STRING, P, Steps, call, children, text
import libcfgmux


def value_of(node: P) -> Any:
    kind = call("kind_of", node)
    if kind == LIST:
        return [value_of(child) for child in children(node)]
    if kind == GROUP:
        return {str(call("name_of", child)): value_of(child) for child in children(node)}
    spelled = str(call("text_of", node))
    if kind in (NULL, BOOL):
        return None if kind == NULL else spelled == "true"
    return spelled if kind == STRING else int(spelled) if kind == INT else float(spelled)


def kind_and_text(value: Any) -> tuple[int, str]:
    if isinstance(value, (list, dict)) or value is None:
        return NULL if value is None else LIST if isinstance(value, list) else GROUP, ""
    if isinstance(value, str):
        return STRING, value
    return {bool: BOOL, int: INT, float: REAL}[type(value)], repr(value).lower()


class Document(libcfgmux.Document):
    def __init__(self, source: str, format: str = "yaml") -> None:
        super().__init__(source, format)

    def value(self) -> Any:
        return value_of(self.node(()))

    def fill(self, node: P, value: Any) -> None:
        if isinstance(value, dict):
            for name, member in value.items():
                self.add(node, None, name, member)
        for element in value if isinstance(value, list) else ():
            self.add(node, None, None, element)

    def add(self, container: P, before: P | None, name: str | None, value: Any) -> None:
        kind, spelled = kind_and_text(value)
        node = P()
        self.edit("insert", container, before, text(name), kind, text(spelled), ctypes.byref(node))
        self.fill(node, value)

    def insert(self, path: Steps, before: Steps | None, name: str | None, value: Any) -> None:
        self.add(self.node(path), self.node(before) if before else None, name, value)

    def set(self, path: Steps, value: Any) -> None:
        node = P()
        self.edit("set_as", self.node(path), "", *kind_and_text(value), ctypes.byref(node))
        self.fill(node, value)

    def delete(self, path: Steps) -> None:
        self.edit("delete", self.node(path), "")

    def move(self, path: Steps, container: Steps, before: Steps | None, name: str | None) -> None:
        self.edit("move", self.node(path), self.node(container), before and self.node(before),
                  text(name), None)

    def set_comment(self, path: Steps, place: int, comment: str | None) -> None:
        self.edit("set_comment", self.node(path), place, comment)
