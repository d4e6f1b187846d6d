"""The calls of libcfgmux that test_yaml.py needs. The tool has no command for some edits."""

import ctypes
from collections.abc import Iterator
from ctypes import POINTER, byref, c_char_p, c_int, c_size_t, c_uint, c_void_p
from typing import Any

Path = tuple[Any, ...]  # of names and indexes

NULL, BOOL, INT, REAL, STRING, LIST, GROUP = range(7)
STRICT, KEEP_LAYOUT, LOSSY, REWRITE, TIDY, ONE_LINE = 1, 1 << 2, 1 << 8, 1 << 10, 1 << 11, 1 << 12
BEFORE, TRAILING, AT_END = range(3)


class Text(ctypes.Structure):
    _fields_ = [("data", c_char_p), ("length", c_size_t)]


class Bytes(ctypes.Structure):
    """The same struct, for text that need not end with NUL."""
    _fields_ = [("data", c_void_p), ("length", c_size_t)]

    def __str__(self) -> str:
        return ctypes.string_at(self.data, self.length).decode() if self.length else ""


class Failure(Exception):
    pass


P = c_void_p
PROTOTYPES: dict[str, list[Any]] = {
    "options_new": [P], "options_free": [None, P], "options_set": [c_int, P, c_char_p, c_char_p, P],
    "options_set_flags": [c_int, P, c_uint, P], "report_new": [P], "report_free": [None, P],
    "report_print": [None, P, P], "load": [c_int, c_char_p, c_size_t, P, POINTER(P), P],
    "doc_free": [None, P], "save": [c_int, P, POINTER(P), POINTER(c_size_t), P, P], "root": [P, P],
    "kind_of": [c_int, P], "name_of": [Bytes, P], "text_of": [Bytes, P], "first": [P, P],
    "next": [P, P], "delete": [c_int, P, P, c_char_p, P],
    "set_as": [c_int, P, P, c_char_p, c_int, c_char_p, POINTER(P), P],
    "insert": [c_int, P, P, P, Text, c_int, Text, POINTER(P), P],
    "move": [c_int, P, P, P, P, Text, POINTER(P), P],
    "set_comment": [c_int, P, P, c_int, c_char_p, P],
}
calls: dict[str, Any] = {}
libc = ctypes.CDLL(None)
libc.open_memstream.restype = P


def open_library(path: str) -> None:
    library = ctypes.CDLL(path)
    for name, (result, *arguments) in PROTOTYPES.items():
        calls[name] = getattr(library, "cfgmux_" + name)
        calls[name].restype, calls[name].argtypes = result, arguments


def take(pointer: Any, length: Any) -> str:
    text = ctypes.string_at(pointer, length.value)
    libc.free(pointer)
    return text.decode()


def checked(name: str, *arguments: Any) -> None:
    """Makes a call whose last argument is a report, and raises what it says of a failure."""
    report = calls["report_new"]()
    try:
        if calls[name](*arguments, report) != 0:
            text, length = P(), c_size_t()
            stream = P(libc.open_memstream(byref(text), byref(length)))
            calls["report_print"](report, stream)
            libc.fclose(stream)
            raise Failure(f"cfgmux_{name}: {take(text, length)}")
    finally:
        calls["report_free"](report)


def with_options(name: str, before: Any, option: str, value: Any, flags: int, *after: Any) -> None:
    options = calls["options_new"]()
    try:
        checked("options_set", options, option.encode(), value.encode())
        checked("options_set_flags", options, flags)
        checked(name, *before, options, *after)
    finally:
        calls["options_free"](options)


def text_argument(text: str | None) -> Text:
    return Text(None, 0) if text is None else Text(text.encode(), len(text.encode()))


def children(node: Any) -> Iterator[int]:
    child = calls["first"](node)
    while child:
        yield child
        child = calls["next"](child)


def value_of(node: Any) -> Any:
    kind = calls["kind_of"](node)
    if kind == LIST:
        return [value_of(child) for child in children(node)]
    if kind == GROUP:
        return {str(calls["name_of"](child)): value_of(child) for child in children(node)}
    read: dict[int, Any] = {NULL: lambda _: None, BOOL: lambda text: text == "true", INT: int, REAL: float}
    return read.get(kind, str)(str(calls["text_of"](node)))


def kind_and_text(value: Any) -> tuple[int, str]:
    if isinstance(value, (list, dict)) or value is None:
        return NULL if value is None else LIST if isinstance(value, list) else GROUP, ""
    if isinstance(value, str):
        return STRING, value
    return {bool: BOOL, int: INT, float: REAL}[type(value)], repr(value).lower()


class Document:
    def __init__(self, text: str, source: str = "yaml", flags: int = KEEP_LAYOUT) -> None:
        self.doc = P()
        data = text.encode()
        with_options("load", (data, len(data)), "from", source, flags, byref(self.doc))

    def __del__(self) -> None:
        calls["doc_free"](self.doc)

    def save(self, target: str = "yaml", flags: int = 0) -> str:
        text, length = P(), c_size_t()
        with_options("save", (self.doc, byref(text), byref(length)), "to", target, flags)
        return take(text, length)

    def node(self, path: Path | None) -> Any:
        node = calls["root"](self.doc)
        for step in path or ():
            node = next(child for index, child in enumerate(children(node))
                        if step == (index if isinstance(step, int) else str(calls["name_of"](child))))
        return node if path is not None else None

    def value(self) -> Any:
        return value_of(self.node(()))

    def fill(self, node: Any, value: Any) -> None:
        entries = value.items() if isinstance(value, dict) else [(None, item) for item in value]
        for name, item in entries:
            self.add(node, None, name, item)

    def add(self, container: Any, before: Any, name: str | None, value: Any) -> None:
        kind, text = kind_and_text(value)
        result = P()
        checked("insert", self.doc, container, before, text_argument(name), kind,
                text_argument(text), byref(result))
        if kind >= LIST:
            self.fill(result, value)

    def insert(self, path: Path, before: Any, name: str, value: Any) -> None:
        self.add(self.node(path), self.node(before), name, value)

    def set(self, path: Path, value: Any) -> None:
        kind, text = kind_and_text(value)
        result = P()
        checked("set_as", self.doc, self.node(path), b"", kind, text.encode(), byref(result))
        if kind >= LIST:
            self.fill(result, value)

    def delete(self, path: Path) -> None:
        checked("delete", self.doc, self.node(path), b"")

    def move(self, path: Path, container: Any, before: Any, name: str) -> None:
        checked("move", self.doc, self.node(path), self.node(container), self.node(before),
                text_argument(name), None)

    def set_comment(self, path: Path, place: int, text: str | None) -> None:
        checked("set_comment", self.doc, self.node(path), place, text and text.encode())
