"""What the tests of the INI family share: files are compared as {(section, key): [value, ...]}."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any

from harness import Members, Trial

Settings = dict[tuple[str, str], list[Any]]

# Pieces of values, each of which means something to some dialect.
PIECES = ["a", "b c", "Z", "1", " ", "\t", "#", ";", '"', "'", "\\", "n", "=", ":", "$", "{", "}",
          "%", "[", "]", "!", "(", "&", ".", "é", "à", "\n"]


def is_group(value: Any) -> bool:
    return isinstance(value, list) and all(isinstance(item, tuple) for item in value)


def repeats(value: Any) -> list[Any]:
    """The values of one name."""
    return value if isinstance(value, list) and not is_group(value) else [value]


def entries(members: Members, section: str = "") -> Iterator[tuple[str, str, Any]]:
    """Each key with its section, whose tag follows a dot."""
    for name, values in members:
        for value in repeats(values) if name not in ("@order", "@tag") else []:
            if is_group(value):
                tag = dict(value).get("@tag")
                yield from entries(value, name if tag is None else f"{name}.{tag}")
            else:
                yield section, name, value


def settings(found: Iterator[tuple[str, str, Any]]) -> Settings:
    result: Settings = {}
    for section, key, value in found:
        result.setdefault((section, key), []).append(value)
    return result


def generate(trial: Trial, headers: Sequence[str], keys: Sequence[str], value: Callable[[], str],
             comments: Sequence[str] = ("# c", "; c = 1", " # c \\")) -> str:
    """A file with some of the headers, and no key twice. The first header is always there."""
    pick = trial.random.choice
    lines = []
    names = trial.random.sample(keys, len(keys))
    for header in headers[:trial.random.randint(1, len(headers))]:
        lines.append(header)
        for _ in range(min(len(names), trial.random.randint(1, 3))):
            if trial.random.random() < 0.3:
                lines.append(pick(["", " ", *comments]))
            sign = pick(["=", " = ", "\t=  ", " ="])
            lines.append(pick(["", "", " ", "\t"]) + names.pop() + sign + value())
    return "\n".join(lines) + "\n"


def changes(trial: Trial, words: Sequence[str], joiner: str, count: int) -> list[str]:
    """Values in which some of the words are replaced, deleted or followed by a new one."""
    def changed(word: str) -> list[str]:
        return trial.random.choice([[word], [word], [word], [], ["new"], [word, "more"]])

    return [joiner.join(part for word in words for part in changed(word))
            for _ in range(count * trial.scale)]
