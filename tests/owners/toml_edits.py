"""Random edits. Each is made on a document and on the tree that tomllib read from its text, and
returns the paths whose lines it may change. It returns None if the tree has no place for it."""
import json
from collections.abc import Callable, Iterator
from random import Random
from typing import Any

import toml_documents as generate
from libcfgmux import (AT_END, BEFORE, BOOL, GROUP, INT, LIST, REAL, STRING, TRAILING, Declined,
                       Document, Steps, text)


def walk(tree: Any, path: Steps = ()) -> Iterator[tuple[Steps, Any]]:
    yield path, tree
    if isinstance(tree, (dict, list)):
        for step in tree if isinstance(tree, dict) else range(len(tree)):
            yield from walk(tree[step], (*path, step))


def at(tree: Any, path: Steps) -> Any:
    for step in path:
        tree = tree[step]
    return tree


def spell(path: Steps) -> str:
    quoted = (f"[{step}]" if isinstance(step, int) else "." + json.dumps(step, ensure_ascii=False)
              for step in path)
    return "".join(quoted).lstrip(".").replace("\\u00", "\\x")


def add(container: Any, step: Any, value: Any) -> None:
    if isinstance(container, list):
        container.insert(step, value)
    else:
        container[step] = value


def kind_and_text(value: Any) -> tuple[int, str | None]:
    if isinstance(value, (dict, list)):
        return GROUP if isinstance(value, dict) else LIST, None
    if isinstance(value, str):
        return STRING, value
    return {bool: BOOL, int: INT, float: REAL}[type(value)], json.dumps(value)


class Editor:
    def __init__(self, random: Random, document: Document, tree: Any) -> None:
        self.random, self.document, self.tree = random, document, tree
        self.log: list[tuple[Any, ...]] = []

    def edit(self, name: str, *arguments: Any) -> None:
        """A tuple stands for the node at that path, and a list of one for a cfgmux_text."""
        self.log.append((name, *arguments))
        self.document.edit(name, *(self.document.node(a) if isinstance(a, tuple) else
                                   text(*a) if isinstance(a, list) else a for a in arguments))

    def pick(self, fits: Callable[..., object]) -> Any:
        paths = [path for path, value in walk(self.tree) if fits(path, value)]
        return self.random.choice(paths) if paths else None

    def new_name(self, table: dict[str, Any]) -> str:
        return self.random.choice([name for name in generate.NAMES + [f"new{len(table)}"]
                                   if name not in table] or [f"other{len(self.log)}"])

    def pick_place(self,
                   fits: Callable[..., object] = lambda path: True) -> tuple[Steps, Any, Steps | None]:
        """A container, a step for a new child, and the path of the child to go before, or None."""
        path = self.pick(lambda path, value: isinstance(value, (dict, list)) and fits(path))
        container = at(self.tree, path)
        steps: list[Any] = list(container if isinstance(container, dict) else range(len(container)))
        before = self.random.choice(steps + [None] * (len(steps) + 1))
        if isinstance(container, dict):
            step: str | int = self.new_name(container)
        else:
            step = len(container) if before is None else before
        return path, step, None if before is None else (*path, before)

    def put(self, path: Steps, step: str | int, before: Steps | None, value: Any) -> None:
        """Inserts `value`, a container first and then what it holds."""
        kind, spelled = kind_and_text(value)
        self.edit("insert", path, before, [step if isinstance(step, str) else None], kind,
                  [spelled], None)
        if kind in (GROUP, LIST):
            for inner in value if kind == GROUP else range(len(value)):
                self.put((*path, step), inner, None, value[inner])

    def set(self) -> list[Steps] | None:
        path = self.pick(lambda path, value: path and not isinstance(value, dict) and (
            not isinstance(value, list) or isinstance(path[-1], str)))
        if path is None:
            return None
        value: Any = [] if isinstance(at(self.tree, path), list) else generate.scalar(self.random)
        self.edit("set_as", (), spell(path), *kind_and_text(value), None)
        at(self.tree, path[:-1])[path[-1]] = value
        return [path]

    def set_new(self) -> list[Steps] | None:
        path = self.pick(lambda _, value: isinstance(value, dict))
        table, value = at(self.tree, path), generate.scalar(self.random)
        names = [self.new_name(table), *self.random.choices("mn", k=self.random.randrange(3))]
        self.edit("set_as", (), spell((*path, *names)), *kind_and_text(value), None)
        for name in names[:-1]:
            table = table.setdefault(name, {})
        table[names[-1]] = value
        return []

    def append(self) -> list[Steps] | None:
        path = self.pick(lambda path, value: path and isinstance(path[-1], str)
                         and not isinstance(value, dict))
        if path is None:
            return None
        old, value = at(self.tree, path), self.random.choice([{}, generate.scalar(self.random)])
        value = 0 if value == {} and not isinstance(old, list) else value
        self.edit("append_as", (), spell(path), *kind_and_text(value), None)
        at(self.tree, path[:-1])[path[-1]] = [*old, value] if isinstance(old, list) else [old, value]
        return [] if isinstance(old, list) else [path]

    def insert(self) -> list[Steps] | None:
        path, step, before = self.pick_place()
        container, value = at(self.tree, path), generate.value(self.random, 2)
        self.put(path, step, before, value)
        add(container, step, value)
        return []

    def delete(self) -> list[Steps] | None:
        path = self.pick(lambda path, _: path)
        if path is None:
            return None
        self.edit("delete", path, None)
        del at(self.tree, path[:-1])[path[-1]]
        return [path]

    def move(self) -> list[Steps] | None:
        source = self.pick(lambda path, _: path)
        if source is None:
            return None
        path, step, before = self.pick_place(lambda path: path[:len(source)] != source)
        parent, container = at(self.tree, source[:-1]), at(self.tree, path)
        value, gone = parent[source[-1]], object()
        self.edit("move", source, path, before, [step if isinstance(step, str) else None], None)
        parent[source[-1]] = gone
        add(container, step, value)
        del parent[parent.index(gone) if isinstance(parent, list) else source[-1]]
        return [source]

    def comment(self) -> list[Steps] | None:
        path = self.pick(lambda path, _: True)
        has_end = isinstance(at(self.tree, path), (dict, list))
        places = [BEFORE] + [TRAILING] * bool(path) + [AT_END] * has_end
        place = self.random.choice(places)
        note = self.random.choice([None, f"note{len(self.log)}."])
        self.edit("set_comment", path, place, note)
        return [path]

    def any_edit(self) -> list[Steps] | None:
        try:
            return self.random.choice([self.set, self.set_new, self.append, self.insert,
                                       self.delete, self.move, self.comment])()
        except Declined:
            self.log[-1] = ("declined", *self.log[-1])
            return None
