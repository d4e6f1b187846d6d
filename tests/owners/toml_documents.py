"""Random values, and random documents in every form that TOML 1.0 has."""
import json
from random import Random
from typing import Any

NAMES = ["a", "b", "c", "d", "key", "long-name", "x_1", "7", "a.b", "two words", "é", "", 'q"']
PIECES = ["a", "text", " ", "\n", "\t", "\r", '"', '""', "'", "'''", "\\", "#", "é", "🐍", "\x01",
          "\x7f", "=", "[t]", "1979-05-27", "true", "1", "long enough to fill up a line"]
SPELLINGS = ["1", "-17", "+3", "0xFF", "1_000", "0o7", "2.5", "1e3", "-inf", "true", "false",
             '"text"', '""', '"a\\tb # c"', "'C:\\x'", '"""\nl1\n[l2]\n"""', "'''one'''",
             "1979-05-27", "1979-05-27 07:32:00Z", "07:32:00.5"]


def string(random: Random) -> str:
    return "".join(random.choices(PIECES, k=random.randrange(5)))


def scalar(random: Random) -> Any:
    return random.choice([string(random), string(random), random.random() < 0.5, 0, -2**63,
                          random.randrange(2**63), random.uniform(-9, 9), 1e-30])


def value(random: Random, depth: int) -> Any:
    choice = random.randrange(7) if depth > 0 else 6
    if choice < 2:
        return table(random, depth - 1)
    if choice < 4:
        element = table if choice == 2 else value
        return [element(random, depth - 1) for _ in range(random.randrange(4))]
    return scalar(random)


def table(random: Random, depth: int) -> dict[str, Any]:
    names = random.sample(NAMES + [string(random)], random.randrange(5))
    return {name: value(random, depth) for name in names}


class Writer:
    """Makes one document. Each comment has a text of its own."""

    def __init__(self, random: Random) -> None:
        self.random, self.comments = random, 0
        self.sign = random.choice([" = ", " = ", "="])
        self.indent = random.choice(["", "", "  "])
        self.gap = random.choice(["\n", "\n", ""])

    def chance(self, share: float) -> bool:
        return self.random.random() < share

    def comment(self, share: float, before: str = "", after: str = "") -> str:
        self.comments += 1
        return f"{before}# c{self.comments}.{after}" if self.chance(share) else ""

    def names(self, most: int) -> list[str]:
        return [name if name.replace("-", "_").isalnum() and name.isascii() and self.chance(0.9)
                else json.dumps(name, ensure_ascii=False)
                for name in self.random.sample(NAMES, self.random.randrange(most + 1))]

    def interleave(self, runs: list[list[str]]) -> list[str]:
        """Joins lists, each of which keeps its order."""
        turns = [index for index, run in enumerate(runs) for _ in run]
        if self.chance(0.4):
            self.random.shuffle(turns)
        rests = [iter(run) for run in runs]
        return [next(rests[index]) for index in turns]

    def value(self, depth: int) -> str:
        choice = self.random.randrange(8) if depth > 0 else 7
        if choice == 0:
            pad = self.random.choice(["", " "])
            pairs = self.interleave([self.pairs(name, depth - 1) for name in self.names(3)])
            return "{" + pad + ", ".join(pairs) + pad + "}"
        if choice > 2:
            return self.random.choice(SPELLINGS)
        elements = [self.value(depth - 1) for _ in range(self.random.randrange(4))]
        if choice == 1:
            return "[" + ", ".join(elements) + "]"
        commas = [","] * (len(elements) - 1) + [self.random.choice([",", ""])]
        return "[\n" + "".join(
            self.comment(0.1, "  ", "\n") + f"  {element}{comma}" + self.comment(0.2, " ") + "\n"
            for element, comma in zip(elements, commas)) + "]"

    def pairs(self, key: str, depth: int) -> list[str]:
        if depth == 0 or self.chance(0.75):
            return [key + self.sign + self.value(depth)]
        return self.interleave([self.pairs(f"{key}.{name}", depth - 1)
                                for name in self.names(3) or ["a"]])

    def sections(self, key: str, header: str, depth: int) -> list[str]:
        """The table's own section, and those of the tables in it."""
        pairs, inner = [], []
        for name in self.names(5 if key else 7):
            path = f"{key}.{name}" if key else name
            choice = self.random.randrange(7) if depth > 0 else 6
            if choice < 2:
                inner.append(self.sections(path, f"[{path}]", depth - 1))
            elif choice == 2:
                inner.append([section for _ in range(self.random.randint(1, 3))
                              for section in self.sections(path, f"[[{path}]]", depth - 1)])
            else:
                pairs.append(self.pairs(name, 2))
                if not pairs[-1][0].startswith(name + self.sign) and self.chance(0.2):
                    inner.append(self.sections(f"{path}.sub", f"[{path}.sub]", 0))
        indent = self.indent if key else ""
        own = "".join(self.comment(0.15, indent, "\n") + indent + pair + self.comment(0.15, "  ") + "\n"
                      for pair in self.interleave(pairs))
        if key:
            own = self.gap + self.comment(0.2, "", "\n") + header + self.comment(0.1, " ") + "\n" + own
        rest = self.interleave(inner)
        optional = key and not header.startswith("[[")
        if optional and rest and not pairs and self.chance(0.7):
            return rest
        rest.insert(self.random.randint(0, len(rest)) if optional and self.chance(0.3) else 0, own)
        return rest


def document(random: Random) -> str:
    writer = Writer(random)
    text = writer.comment(0.2, "", "\n\n") + "".join(writer.sections("", "", 2)).lstrip("\n")
    text += writer.comment(0.1, "\n", "\n")
    if writer.chance(0.1):
        text = text.rstrip("\n")
    return text.replace("\n", "\r\n") if writer.chance(0.1) else text
