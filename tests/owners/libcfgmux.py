"""The calls of libcfgmux that the tests need, through ctypes."""
import ctypes as c
from collections.abc import Iterator
from typing import Any

NULL, BOOL, INT, REAL, STRING, LIST, GROUP = range(7)
BEFORE, TRAILING, AT_END = range(3)
KEEP_LAYOUT, LOSSY, REWRITE, TIDY, ONE_LINE = 1 << 2, 1 << 8, 1 << 10, 1 << 11, 1 << 12
P = c.c_void_p
Steps = tuple[str | int, ...]


class Text(c.Structure):
    _fields_ = [("data", c.c_char_p), ("length", c.c_size_t)]


class Borrowed(c.Structure):
    _fields_ = [("data", P), ("length", c.c_size_t)]

    def __str__(self) -> str:
        return c.string_at(self.data, self.length).decode() if self.length else ""


class Position(c.Structure):
    _fields_ = [("file", P), ("line", c.c_size_t), ("column", c.c_size_t)]


class Message(c.Structure):
    _fields_ = [("severity", c.c_int), ("attached", c.c_bool), ("code", P), ("file", P),
                ("line", c.c_size_t), ("column", c.c_size_t), ("path", P), ("text", c.c_char_p)]


class Failure(Exception):
    pass


class Declined(Failure):
    """An edit that the manual says TOML has no place for."""


DECLINED = ("a comment inside a group on one line", "no place for such a comment",
            "a value that is no group in a list of headers")


RESULTS = {"options_new": P, "report_new": P, "report_at": c.POINTER(Message), "root": P,
           "first": P, "next": P, "name_of": Borrowed, "text_of": Borrowed,
           "comment_of": Borrowed,
           "position_of": Position}
library: c.CDLL
report: P


def open_library(path: str) -> None:
    global library, report
    library = c.CDLL(path)
    for name, result in RESULTS.items():
        getattr(library, f"cfgmux_{name}").restype = result
    report = call("report_new")


def call(name: str, *arguments: Any) -> Any:
    result = getattr(library, f"cfgmux_{name}")(
        *(a.encode() if isinstance(a, str) else a for a in arguments))
    return P(result) if result and RESULTS.get(name) is P else result


def attempt(name: str, *arguments: Any) -> None:
    """Makes a call whose last argument is a report, and raises its messages if it fails."""
    call("report_clear", report)
    if call(name, *arguments, report):
        messages: list[str] = []
        while message := call("report_at", report, c.c_size_t(len(messages))):
            messages.append(message.contents.text.decode())
        declined = any(message.endswith(DECLINED) for message in messages)
        raise (Declined if declined else Failure)(f"cfgmux_{name}: {messages}")


def text(string: str | None) -> Text:
    return Text(None, 0) if string is None else Text(string.encode(), len(string.encode()))


def with_options(name: str, value: str, flags: int, function: str, *arguments: Any) -> None:
    options = call("options_new")
    try:
        attempt("options_set", options, name, value)
        attempt("options_set_flags", options, flags)
        attempt(function, *(options if a is ... else a for a in arguments))
    finally:
        call("options_free", options)


def children(node: P) -> Iterator[P]:
    child = call("first", node)
    while child:
        yield child
        child = call("next", child)


class Document:
    def __init__(self, source: str, format: str = "toml") -> None:
        self.doc, data = P(), source.encode()
        with_options("from", format, KEEP_LAYOUT, "load", data, c.c_size_t(len(data)), ...,
                     c.byref(self.doc))

    def __del__(self) -> None:
        call("doc_free", self.doc)

    def save(self, format: str = "toml", flags: int = 0) -> str:
        data, length = P(), c.c_size_t()
        with_options("to", format, flags, "save", self.doc, c.byref(data), c.byref(length), ...)
        saved = c.string_at(data, length.value).decode()
        c.CDLL(None).free(data)
        return saved

    def node(self, path: Steps) -> P:
        """The node at a tuple of names and indices."""
        node: P = call("root", self.doc)
        for step in path:
            node = next(child for index, child in enumerate(children(node))
                        if step in (index, str(call("name_of", child))))
        return node

    def edit(self, name: str, *arguments: Any) -> None:
        attempt(name, self.doc, *arguments)
