"""What cfgmux writes and edits, held against Python's tomllib.

    tests/owners/test_toml.py TOOL [SEED [SCALE [FILE...]]]

With files, it edits those in place of generated documents. They are not changed. It calls the
library beside the tool, since the tool has no command to insert, move or comment.
"""
import json
import re
import sys
from pathlib import Path
from random import Random
from typing import Any

import toml_edits as edits
import toml_documents as generate
from harness import skip
from libcfgmux import REWRITE, TIDY, Document, Failure, P, Steps, call, children, open_library

try:
    import tomllib
except ImportError:
    skip("tomllib is missing; it comes with Python 3.11")


def require(condition: object, fault: str) -> None:
    if not condition:
        raise Failure(fault)


def canonical(tree: Any) -> str:
    """Text that differs for 1, 1.0 and true, and not for the order of keys."""
    return json.dumps(tree, sort_keys=True, default=lambda date: {"date": date.isoformat()})


def require_tree(text: str, tree: Any, trace: list[object]) -> None:
    trace.append(text)
    require(canonical(tomllib.loads(text)) == canonical(tree), f"tomllib does not read {tree}")


def comments(text: str) -> list[str]:
    return sorted(re.findall(r"\b(?:c|note)\d+\.", text))


def writes_a_tree(random: Random, _: object, trace: list[object]) -> None:
    tree = generate.table(random, 4)
    trace.append(json.dumps(tree))
    require_tree(Document(json.dumps(tree), "json").save(), tree, trace)


def rewrites_and_tidies(_: object, text: str, trace: list[object]) -> None:
    tree = tomllib.loads(text)
    for flags in REWRITE, TIDY:
        written = Document(text).save(flags=flags)
        require_tree(written, tree, trace)
        require(comments(written) == comments(text), "the comments differ")
    require(Document(written).save(flags=TIDY) == written, "a second fmt changes the text")


def lines_of(node: P) -> set[int]:
    """The lines on which the node, and each node in it, starts."""
    return {call("position_of", node).line}.union(*map(lines_of, children(node)))


def untouched_lines(text: str, touched: list[Steps]) -> list[str]:
    """The lines on which a value starts, and that no touched node has a part in."""
    document, lines = Document(text), text.splitlines()
    tree = tomllib.loads(text)
    starts = {call("position_of", document.node(path)).line for path, value in edits.walk(tree)
              if path and not isinstance(value, (dict, list))}
    for path in touched:
        try:
            starts -= lines_of(document.node(path))
        except StopIteration:
            pass
    return [lines[number - 1] for number in sorted(starts)]


def require_lines(kept: list[str], text: str) -> None:
    """A line with brackets or triple quotes may be part of the edited container. Another may gain or
    lose a comma."""
    def bare(line: str) -> str:
        return re.sub(r",(?=\s*(#|$))", "", line)
    rest = map(bare, text.splitlines())
    lost = [line for line in kept if not re.search(r'[][{}]|"""', line) and bare(line) not in rest]
    require(not lost, f"this line has changed: {lost[:1]}")


def edit(random: Random, text: str, trace: list[object],
         count: int) -> tuple[list[Steps] | None, str, set[str]]:
    editor = edits.Editor(random, Document(text), tomllib.loads(text))
    trace.append(editor.log)
    touched = [editor.any_edit() for _ in range(count)]
    written = editor.document.save()
    require_tree(written, editor.tree, trace)
    require("\r" not in text or not re.search("(?<!\r)\n", written), "a line ends with LF alone")
    calls = {entry[0] for entry in editor.log}
    # The comment of a deleted value stays, and also goes along if the value that took it over moves.
    require({"delete", "move"} <= calls or len(set(comments(written))) == len(comments(written)),
            "a comment is there twice")
    name, *arguments = editor.log[-1] if editor.log else ("",)
    require(name != "set_comment" or (arguments[-1] or "") in written, "the comment is missing")
    return touched[0], written, calls


def one_edit(random: Random, text: str, trace: list[object]) -> None:
    touched, written, calls = edit(random, text, trace, 1)
    require_lines(untouched_lines(text, touched or []), written)
    if "set_comment" not in calls and (not touched or calls <= {"insert", "append_as", "move"}):
        require(comments(written) == comments(text), "the comments differ")


def many_edits(random: Random, text: str, trace: list[object]) -> None:
    edit(random, text, trace, random.randint(2, 8))


def main() -> bool:
    library = Path(sys.argv[1]).resolve().with_name("libcfgmux.so")
    if not library.exists() or re.search(b"__[at]san_init", library.read_bytes()):
        skip("it needs the shared library, built without a sanitizer")
    open_library(str(library))
    first = int(sys.argv[2]) if len(sys.argv) > 2 else 1
    count = 500 * (int(sys.argv[3]) if len(sys.argv) > 3 else 1)
    files = [Path(file).read_bytes().decode() for file in sys.argv[4:]]
    failures = []
    for seed in range(first, first + count):
        text = files[seed % len(files)] if files else generate.document(Random(seed))
        for check in writes_a_tree, rewrites_and_tidies, one_edit, many_edits:
            trace: list[object] = [text]
            try:
                check(Random(f"{seed} {check.__name__}"), text, trace)
            except (Failure, tomllib.TOMLDecodeError) as fault:
                failures.append("\n-----\n".join(
                    map(str, [f"===== {check.__name__}, seed {seed}: {fault}", *trace])))
    print(*sorted(failures, key=len)[:8], f"{len(failures)} of {4 * count} runs failed", sep="\n")
    return bool(failures)


if __name__ == "__main__":
    sys.exit(main())
