"""Holds cfgmux's YAML against PyYAML and ruamel.yaml.

    check.py LIBRARY [--seed N] [--count N] [FILE...]

Files take the place of the generated documents."""
import argparse
import copy
import json
import random
import re
import sys

import library
import peers
import samples
from library import Document, Failure


# An edit through an alias or against an anchor, and a new document before a directive.
STATED_REFUSAL = re.compile(r"cfgmux_(?!save).*(anchor|merge key)|cfgmux_save.*\n.*found '%'")


def require(condition, problem, text=""):
    if not condition:
        raise Failure(f"{problem}\n{text}")


def require_reading(text, value, readers):
    require(peers.same(Document(text).value(), value), f"we do not read {value!r} in", text)
    for name in readers:
        require(peers.agrees(peers.READERS[name], text, value), f"{name} does not read {value!r} in",
                text)


def comments_in(text):
    return sorted(re.findall(r"note\d+\.", text))


# ---- Writing ----

def check_writing(source, _):
    value = samples.value(source, 3)
    doc = Document(json.dumps(value), "json")
    for flags in (0, library.ONE_LINE):
        require_reading(doc.save("yaml", flags), value, peers.READERS)


def check_rewriting(_, text):
    """A conversion and fmt keep values and comments, and a second fmt changes nothing."""
    doc = Document(text)
    readers = agreeing_readers(text, doc.value())
    rewritten, tidy = doc.save("yaml", library.REWRITE), doc.save("yaml", library.TIDY)
    require_reading(rewritten, doc.value(), peers.READERS)
    require_reading(tidy, doc.value(), readers)
    for new in (rewritten, tidy, doc.save("sc", library.LOSSY) if isinstance(doc.value(), dict) else text):
        require(comments_in(new) == comments_in(text), "the comments differ in", new)
    again = Document(tidy).save("yaml", library.TIDY)
    require(again == tidy, f"a second fmt turns\n{tidy}into", again)


# ---- Editing ----

def paths_in(value, path=()):
    yield path
    if isinstance(value, (dict, list)):
        for step in value if isinstance(value, dict) else range(len(value)):
            yield from paths_in(value[step], (*path, step))


def at(value, path):
    for step in path:
        value = value[step]
    return value


class Edit:
    """Makes one random change to a document, and to a plain copy of its tree."""

    def __init__(self, source, doc):
        self.source, self.doc = source, doc
        self.holder = [copy.deepcopy(doc.value())]
        self.paths = list(paths_in(self.holder[0]))
        self.done = "nothing"
        self.changed = None  # the path of the one entry whose old lines may change
        self.keeps_comments = True

    def value(self, path):
        return at(self.holder[0], path)

    def parent(self, path):
        return at(self.holder, (0, *path)[:-1]), (0, *path)[-1]

    def pick(self, *types):
        fitting = [path for path in self.paths if isinstance(self.value(path), types)]
        return self.source.choice(fitting) if fitting else None

    def place(self, path):
        """The child that a new one goes before, or None, and a name for it."""
        container = self.value(path)
        steps = list(container) if isinstance(container, dict) else list(range(len(container)))
        step = self.source.choice([*steps, None, None])
        name = samples.string(self.source)
        while isinstance(container, dict) and name in container:
            name += "_"
        return None if step is None else (*path, step), name if isinstance(container, dict) else None

    def put(self, path, before, name, value):
        container = self.value(path)
        if name is None:
            container.insert(before[-1] if before else len(container), value)
        else:
            container[name] = value

    def call(self, name, *arguments):
        self.done = f"{name}{arguments!r}"
        getattr(self.doc, name)(*arguments)

    def set(self):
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

    def insert(self):
        path = self.pick(dict, list)
        if path is None:
            return
        before, name = self.place(path)
        value = samples.value(self.source, self.source.choice([0, 0, 2]))
        self.changed = ()
        self.call("insert", path, before, name, value)
        self.put(path, before, name, value)

    def delete(self):
        path = self.source.choice(self.paths)
        if path:
            self.changed, self.keeps_comments = path, False
            self.call("delete", path)
            parent, step = self.parent(path)
            del parent[step]

    def move(self):
        path, target = self.source.choice(self.paths), self.pick(dict, list)
        if not path or target[:len(path)] == path:
            return
        before, name = self.place(target)
        if before == path and name is None:
            return
        self.call("move", path, target, before, name)
        parent, step = self.parent(path)
        value, parent[step] = parent[step], self
        self.put(target, before, name, value)
        del parent[parent.index(self) if isinstance(parent, list) else step]

    def comment(self):
        path = self.source.choice(self.paths)
        places = [library.BEFORE] + [library.TRAILING] * bool(path)
        places += [library.AT_END] * isinstance(self.value(path), (dict, list))
        self.keeps_comments = False
        self.call("set_comment", path, self.source.choice(places),
                  self.source.choice(["new: comment", None]))


def agreeing_readers(text, value):
    return [name for name, reader in peers.READERS.items() if peers.agrees(reader, text, value)]


def changed_lines(old, new):
    """The range of old lines that the new text lacks."""
    old, new = old.splitlines(), new.splitlines()
    start = 0
    while start < min(len(old), len(new)) and old[start] == new[start]:
        start += 1
    end = 0
    while end < min(len(old), len(new)) - start and old[-1 - end] == new[-1 - end]:
        end += 1
    return start, len(old) - end


def check_lines(edit, old, new):
    """One more line than the entry's own may change, for a dash, a comma or {}."""
    start, end = changed_lines(old, new)
    lines = peers.lines_of(old, edit.changed) if edit.changed else None
    if lines and edit.keeps_comments:
        require(end - start <= lines[1] - lines[0] + 1, "other lines changed in", new)
    remaining = set(new.splitlines())
    lost = [line for line in old.splitlines() if line.strip() and line not in remaining]
    own = lines[1] - lines[0] + 1 if lines else 0
    require(not (lines or edit.done.startswith("insert")) or len(lost) <= own + 2,
            f"the lines {lost} changed in", new)


def check_editing(source, text):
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
            new = doc.save()
            require_reading(new, peers.root_of(doc.value()) if has_documents else doc.value(), readers)
            require(not all(edit.keeps_comments for edit in edits) or
                    comments_in(new) == comments_in(text), "the comments differ in", new)
            if len(edits) == 1 and not has_aliases and "PyYAML" in readers:
                check_lines(edit, text, new)
            text = new
        except Failure as failure:
            if not STATED_REFUSAL.match(str(failure)):
                done = "\n".join(edit.done for edit in edits)
                raise Failure(f"{failure}\nafter\n{done}\non\n{text}") from None
        doc = Document(text)


def check_reading(_, text):
    require_reading(text, Document(text, flags=library.STRICT).value(), ["PyYAML"])


def main():
    parser = argparse.ArgumentParser()
    parser.add_argument("library")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--count", type=int, default=100)
    parser.add_argument("files", nargs="*")
    arguments = parser.parse_intermixed_args()
    library.open_library(arguments.library)
    checks = [check_rewriting, check_editing] + [check_reading, check_writing] * (not arguments.files)
    failures = 0
    for index in range(len(arguments.files) or arguments.count):
        seed = arguments.seed + index
        if arguments.files:
            with open(arguments.files[index], encoding="utf-8-sig", newline="") as file:
                text = file.read()
        else:
            text = samples.document(random.Random(seed), with_anchors=seed % 4 == 0)
        for check in checks:
            try:
                check(random.Random(seed), text)
            except Failure as failure:
                failures += 1
                shown = f"\nfrom\n{text}" if check is check_rewriting else ""
                print(f"==== {check.__name__}, seed {seed}: {failure}{shown}")
    return failures > 0


if __name__ == "__main__":
    sys.exit(main())
