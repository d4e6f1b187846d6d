"""Random values, and random documents in all of YAML's styles."""

import json
from collections.abc import Callable
from random import Random
from typing import Any

WORDS = ["alpha", "port", "host name", "a-b", "x.y", "/usr/bin", "é", "http://h/p", "v1.2.3"]
LOOKS_TYPED = """~ null Null NULL y N yes No ON off true False 0 -1 +1 007 089 0o17 0x1F 0b1 1_000
1:30 190:20:30.15 1e3 1.0e+3 .5 -.5 1. .inf -.INF .nan 2001-02-03 2001-2-3T4:05:06Z << = -0o7 1_0e3
+_ --- ... - ? :""".split()
PIECES = [*"-?:,[]{}#&*!|>'\"%@`\\ \t\n\n", ": ", " #", "- ", "\r", "\x01", "\x1b", "\x7f", "\x85",
          "\xa0", "\u2028", "\ufeff", "\uffff", "😀", "---", "...", "a", "b c", "1", "\n  ", "{{"]
NUMBERS: list[object] = [0, 7, -12, 10**30, 1.5, -0.25, 1e30, 2.5e-7, 3.0]


def string(random: Random) -> str:
    pick = random.random()
    if pick < 0.3:
        return random.choice(WORDS if pick < 0.2 else LOOKS_TYPED)
    if pick < 0.45:
        lines = random.choices([*WORDS, "", " deeper", "# text", "- a: b", "\ttab "], k=3)
        return "\n".join(lines) + "\n" * random.randrange(3)
    if pick < 0.46:
        return random.choice(["long ", '"']) * random.randrange(200, 600) + "."
    return "".join(random.choices(PIECES, k=random.randrange(5)))


def scalar(random: Random) -> Any:
    return string(random) if random.random() < 0.7 else random.choice([None, True, False, *NUMBERS])


def value(random: Random, depth: int) -> Any:
    pick = random.random()
    if depth == 0 or pick < 0.3:
        return scalar(random)
    items = [value(random, depth - 1) for _ in range(random.randrange(4))]
    return items if pick < 0.6 else {string(random): item for item in items}


class Author:
    """Writes one document. Comments are numbered, so that a test can follow each."""

    def __init__(self, random: Random, with_anchors: bool) -> None:
        self.random = random
        self.with_anchors = with_anchors
        self.unit = random.choice([2, 2, 3, 4])
        self.flush_lists = random.random() < 0.4
        self.count = 0
        self.anchors: list[tuple[str, bool]] = []  # and whether each is on a mapping

    def chance(self, probability: float) -> bool:
        return self.random.random() < probability

    def fresh(self, prefix: str) -> str:
        self.count += 1
        return f"{prefix}{self.count}"

    def line_end(self) -> str:
        return f" # {self.fresh('note')}.\n" if self.chance(0.15) else "\n"

    def gap(self, indent: int) -> str:
        comment = f"{' ' * indent}# {self.fresh('note')}.\n" if self.chance(0.15) else ""
        return ("\n" if self.chance(0.1) else "") + comment

    def key(self) -> str:
        return self.random.choice(["{}"] * 8 + ['"{}"', "'{}'"]).format(self.fresh("k"))

    def flow_scalar(self, indent: int) -> str:
        more = "\n" + " " * (indent + 2)
        word = self.random.choice(WORDS)
        return self.random.choice([word, word, word, json.dumps(word), f"'{word}'", "12", "0x1F",
                                   "1.50", "true", "~", "''", f"one{more}two", f'"one{more}two"'])

    def flow(self, indent: int, depth: int) -> str:
        if depth == 0 or self.chance(0.5):
            return self.flow_scalar(indent)
        is_list = self.chance(0.5)
        entries = []
        for _ in range(self.random.randrange(4)):
            if self.chance(0.05):
                entries.append(self.key() + ": pair" * is_list)
            else:
                key = "" if is_list else self.key() + ": "
                entries.append(key + self.flow(indent + 2, depth - 1))
        opening, closing = ("[", "]") if is_list else ("{", "}")
        if self.chance(0.7):
            padding = " " * self.chance(0.3)
            return opening + padding + ", ".join(entries) + padding + closing
        commas = [","] * (len(entries) - 1) + ["," * self.chance(0.5)]
        lines = [" " * (indent + 2) + entry + comma + self.line_end()
                 for entry, comma in zip(entries, commas)]
        return opening + self.line_end() + "".join(lines) + " " * (indent + 1) + closing

    def block_scalar(self, indent: int) -> str:
        header = self.random.choice(["|", "|", ">", "|-", ">-", "|+", f"|{self.unit}"])
        lines = ["text", *self.random.choices(["more text", "", "  deeper", "# text"], k=2)]
        body = "".join((" " * (indent + self.unit) + line) * bool(line) + "\n" for line in lines)
        return " " + header + self.line_end() + body

    def node(self, indent: int, depth: int, in_list: bool) -> str:
        """What follows a colon or a dash in the column `indent`."""
        if self.anchors and self.chance(0.2):
            return " *" + self.random.choice(self.anchors)[0] + self.line_end()
        anchor = self.fresh("a") if self.with_anchors and self.chance(0.2) else ""
        properties = f" &{anchor}" * bool(anchor)
        pick = self.random.random() * (1 if depth > 0 else 0.55)
        if pick < 0.05:
            text = self.line_end()
        elif pick < 0.08:
            text = self.line_end() + " " * (indent + 2) + self.flow(indent + 2, 1) + self.line_end()
        elif pick < 0.11:
            text = self.random.choice([" !Ref name", " !!str 12"]) + self.line_end()
        elif pick < 0.45:
            text = " " + self.flow(indent, 2) + self.line_end()
        elif pick < 0.55:
            text = self.block_scalar(indent)
        else:
            collection = self.mapping if pick < 0.8 else self.sequence
            flush = self.flush_lists and pick >= 0.8 and not in_list
            if in_list and not anchor and self.chance(0.8):
                text = " " + collection(indent + 2, depth - 1, True)
            else:
                text = self.line_end() + collection(indent + self.unit * (not flush), depth - 1)
        if anchor:
            self.anchors.append((anchor, 0.55 <= pick < 0.8))
        return properties + text

    def entries(self, indent: int, compact: bool, entry: Callable[[], str]) -> str:
        return "".join(("" if compact and index == 0 else self.gap(indent) + " " * indent) + entry()
                       for index in range(self.random.randint(1, 4)))

    def sequence(self, indent: int, depth: int, compact: bool = False) -> str:
        return self.entries(indent, compact, lambda: "-" + self.node(indent, depth, True))

    def mapping(self, indent: int, depth: int, compact: bool = False) -> str:
        mergeable = [name for name, is_mapping in self.anchors if is_mapping]

        def entry() -> str:
            if mergeable and self.chance(0.4):
                names = ["*" + name for name in self.random.choices(mergeable, k=2)]
                mergeable.clear()
                merged = names[0] if self.chance(0.7) else f"[{', '.join(names)}]"
                return f"<<: {merged}{self.line_end()}"
            if self.chance(0.01):
                return f"? {self.key()}\n"
            key = f"? {self.key()}\n{' ' * indent}" if self.chance(0.02) else self.key()
            return key + ":" + self.node(indent, depth, False)

        return self.entries(indent, compact, entry)

    def document(self) -> str:
        self.anchors = []
        if self.chance(0.08):
            return self.flow(0, 2) + self.line_end()
        return (self.sequence if self.chance(0.2) else self.mapping)(0, self.random.randint(1, 3))


def document(random: Random, with_anchors: bool) -> str:
    author = Author(random, with_anchors)
    text = author.gap(0) + random.choice(["", "", "", "---\n", "%TAG !e! e:\n---\n"])
    text += author.document()
    while author.chance(0.15):
        text += "...\n" * author.chance(0.2) + "---" + author.line_end() + author.document()
    text += author.gap(0) + "...\n" * author.chance(0.05)
    text = text.rstrip("\n") if author.chance(0.1) else text
    return text.replace("\n", "\r\n") if author.chance(0.1) else text
