"""Reading, writing, fmt and every edit of YAML, held against PyYAML and ruamel.yaml.

    tests/owners/test_yaml.py TOOL [SEED [SCALE [FILE...]]]

Files take the place of the generated documents.
"""

import copy
import json
import os
import re
import sys
from collections.abc import Iterable
from random import Random
from typing import Any

import harness
import libcfgmux as library
import yaml_samples as samples
from libcfgmux import Failure, Steps
from toml_edits import at, walk
from yaml_library import Document

LIBRARY = os.path.join(os.path.dirname(os.path.abspath(sys.argv[1])), "libcfgmux.so")
SYSTEM_PYTHON = "/usr/bin/python3"

try:
    import yaml_peers as peers
except ImportError:
    if sys.executable != SYSTEM_PYTHON and os.path.exists(SYSTEM_PYTHON):
        os.execv(SYSTEM_PYTHON, [SYSTEM_PYTHON, "-B", *sys.argv])
    harness.skip("it needs the packages python3-yaml and python3-ruamel.yaml")

# An edit through an alias or against an anchor. No save may be refused.
ANCHOR_REFUSAL = re.compile(r"cfgmux_(?!save).*(anchor|merge key)")
SPELLING_REFUSAL = re.compile(r"cfgmux_move.*cannot hold this value there as it is spelled")


def require(condition: object, problem: str, text: str = "") -> None:
    if not condition:
        raise Failure(f"{problem}\n{text}")


def require_reading(text: str, value: Any, readers: Iterable[str]) -> None:
    require(peers.same(Document(text).value(), value), f"we do not read {value!r} in", text)
    for name in readers:
        agrees = peers.agrees(peers.READERS[name], text, value)
        require(agrees, f"{name} does not read {value!r} in", text)


def comments_in(text: str) -> list[str]:
    return sorted(re.findall(r"note\d+\.", text))


# ---- Writing ----

def check_writing(source: Random, _: object) -> None:
    value = samples.value(source, 3)
    doc = Document(json.dumps(value), "json")
    for flags in (0, library.ONE_LINE):
        require_reading(doc.save("yaml", flags), value, peers.READERS)


def check_rewriting(_: object, text: str) -> None:
    """A conversion and fmt keep values and comments, and a second fmt changes nothing."""
    doc = Document(text)
    readers = agreeing_readers(text, doc.value())
    rewritten, tidy = doc.save("yaml", library.REWRITE), doc.save("yaml", library.TIDY)
    require_reading(rewritten, doc.value(), peers.READERS)
    require_reading(tidy, doc.value(), readers)
    foreign = doc.save("sc", library.LOSSY) if isinstance(doc.value(), dict) else text
    for new in (rewritten, tidy, foreign):
        require(comments_in(new) == comments_in(text), "the comments differ in", new)
    again = Document(tidy).save("yaml", library.TIDY)
    require(again == tidy, f"a second fmt turns\n{tidy}into", again)


# ---- Editing ----

class Edit:
    """Makes one random change to a document, and to a plain copy of its tree."""

    def __init__(self, source: Random, doc: Document) -> None:
        self.source, self.doc = source, doc
        self.holder = [copy.deepcopy(doc.value())]
        self.paths = [path for path, _ in walk(self.holder[0])]
        self.done = "nothing"
        self.changed: Steps | None = None  # the path of the one entry whose old lines may change
        self.keeps_comments = True

    def value(self, path: Steps) -> Any:
        return at(self.holder[0], path)

    def parent(self, path: Steps) -> tuple[Any, Any]:
        return at(self.holder, (0, *path)[:-1]), (0, *path)[-1]

    def pick(self, *types: type) -> Steps | None:
        fitting = [path for path in self.paths if isinstance(self.value(path), types)]
        return self.source.choice(fitting) if fitting else None

    def place(self, path: Steps) -> tuple[Steps | None, str | None]:
        """The child that a new one goes before, or None, and a name for it."""
        container = self.value(path)
        steps = list(container) if isinstance(container, dict) else list(range(len(container)))
        step = self.source.choice([*steps, None, None])
        name = samples.string(self.source)
        while isinstance(container, dict) and name in container:
            name += "_"
        before = None if step is None else (*path, step)
        return before, name if isinstance(container, dict) else None

    def put(self, path: Steps, before: Any, name: str | None, value: Any) -> None:
        container = self.value(path)
        if name is None:
            container.insert(before[-1] if before else len(container), value)
        else:
            container[name] = value

    def call(self, name: str, *arguments: Any) -> None:
        self.done = f"{name}{arguments!r}"
        getattr(self.doc, name)(*arguments)

    def set(self) -> None:
        path = self.pick(str, int, float, list, type(None))
        if path is None:
            return
        is_list = isinstance(self.value(path), list)
        value = samples.scalar(self.source)
        value = [value] if is_list else value.replace("\0", "") if isinstance(value, str) else value
        self.changed, self.keeps_comments = path, not is_list
        self.call("set", path, value)
        parent, step = self.parent(path)
        parent[step] = value

    def insert(self) -> None:
        path = self.pick(dict, list)
        if path is None:
            return
        before, name = self.place(path)
        value = samples.value(self.source, self.source.choice([0, 0, 2]))
        self.changed = ()
        self.call("insert", path, before, name, value)
        self.put(path, before, name, value)

    def delete(self) -> None:
        path = self.source.choice(self.paths)
        if path:
            self.changed, self.keeps_comments = path, False
            self.call("delete", path)
            parent, step = self.parent(path)
            del parent[step]

    def loses_spelling(self, path: Steps, target: Steps) -> bool:
        """Whether the move would put text between brackets that can only stand outside them."""
        text = self.doc.save("yaml")
        root = peers.compose(text)
        if not peers.same(Document(text).value(), self.holder[0]):
            root = peers.yaml.SequenceNode("", [root])  # the only one left of several documents
        return bool(peers.node_at(root, target).flow_style) and \
            peers.needs_block_context(peers.node_at(root, path))

    def move(self) -> None:
        path, target = self.source.choice(self.paths), self.pick(dict, list)
        if not path or target is None or target[:len(path)] == path:
            return
        before, name = self.place(target)
        if before == path and name is None:
            return
        try:
            self.call("move", path, target, before, name)
        except Failure as failure:
            if SPELLING_REFUSAL.match(str(failure)) and self.loses_spelling(path, target):
                return
            raise
        parent, step = self.parent(path)
        value, parent[step] = parent[step], self
        self.put(target, before, name, value)
        del parent[parent.index(self) if isinstance(parent, list) else step]

    def comment(self) -> None:
        path = self.source.choice(self.paths)
        places = [library.BEFORE] + [library.TRAILING] * bool(path)
        places += [library.AT_END] * isinstance(self.value(path), (dict, list))
        self.keeps_comments = False
        self.call("set_comment", path, self.source.choice(places),
                  self.source.choice(["new: comment", None]))


def agreeing_readers(text: str, value: Any) -> list[str]:
    return [name for name, reader in peers.READERS.items() if peers.agrees(reader, text, value)]


def changed_lines(old: str, new: str) -> tuple[int, int]:
    """The range of old lines that the new text lacks."""
    a, b = old.splitlines(), new.splitlines()
    start = end = 0
    while start < min(len(a), len(b)) and a[start] == b[start]:
        start += 1
    while end < min(len(a), len(b)) - start and a[-1 - end] == b[-1 - end]:
        end += 1
    return start, len(a) - end


def check_lines(edit: Edit, old: str, new: str) -> None:
    """Two more lines than the entry's own may change, for a dash, a comma or {}."""
    start, end = changed_lines(old, new)
    lines = peers.lines_of(old, edit.changed) if edit.changed else None
    if lines and edit.keeps_comments:
        require(end - start <= lines[1] - lines[0] + 1, "other lines changed in", new)
    remaining = set(new.splitlines())
    lost = [line for line in old.splitlines() if line.strip() and line not in remaining]
    own = lines[1] - lines[0] + 1 if lines else 0
    require(not (lines or edit.done.startswith("insert")) or len(lost) <= own + 2,
            f"the lines {lost} changed in", new)


def check_editing(source: Random, text: str) -> None:
    has_aliases = re.search(r"[ \[]\*\w", text)
    doc = Document(text)
    readers = agreeing_readers(text, doc.value())
    for _ in range(4):
        edits = []
        has_documents = peers.count_documents(text) > 1
        try:
            for _ in range(source.choice([1, 1, 1, 3])):
                edits.append(edit := Edit(source, doc))
                source.choice([edit.set, edit.set, edit.insert, edit.insert, edit.delete, edit.move,
                               edit.comment])()
                require(has_aliases or peers.same(doc.value(), edit.holder[0]),
                        f"the tree is {doc.value()!r}, not {edit.holder[0]!r}")
            new = doc.save("yaml")
            tree = doc.value()
            require_reading(new, peers.root_of(tree) if has_documents else tree, readers)
            require(not all(edit.keeps_comments for edit in edits) or
                    comments_in(new) == comments_in(text), "the comments differ in", new)
            if len(edits) == 1 and not has_aliases and "PyYAML" in readers:
                check_lines(edit, text, new)
            text = new
        except Failure as failure:
            if not ANCHOR_REFUSAL.match(str(failure)):
                done = "\n".join(edit.done for edit in edits)
                raise Failure(f"{failure}\nafter\n{done}\non\n{text}") from None
        doc = Document(text)


def check_reading(_: object, text: str) -> None:
    require_reading(text, Document(text).value(), ["PyYAML"])


def check(seed: int, text: str, generated: bool) -> int:
    """Returns the number of failures."""
    failures = 0
    checks: list[Any] = [check_rewriting, check_editing]
    for part in checks + [check_reading, check_writing] * generated:
        try:
            part(Random(seed), text)
        except Failure as failure:
            failures += 1
            print(f"==== {part.__name__}, document {seed}: {failure}")
            print(f"from\n{text}" if part is check_rewriting else "")
    return failures


def main() -> bool:
    if harness.run(sys.executable, "-c", f"import ctypes; ctypes.CDLL({LIBRARY!r})")[0] != 0:
        harness.skip("it needs a shared library that was built without sanitizers")
    library.open_library(LIBRARY)
    seed, scale = map(int, [*sys.argv[2:4], "1", "1"][:2])
    seeds = range(seed * 1000000, seed * 1000000 + (1 if sys.argv[4:] else 200) * scale)
    failures = 0
    for name in sys.argv[4:]:
        with open(name, encoding="utf-8-sig", newline="") as file:
            text = file.read()
        failures += sum(check(each, text, False) for each in seeds)
    for each in () if sys.argv[4:] else seeds:
        failures += check(each, samples.document(Random(each), with_anchors=each % 3 == 0), True)
    return failures > 0


if __name__ == "__main__":
    sys.exit(main())
