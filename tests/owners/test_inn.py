"""The format inn against INN's library: the parser of inn.conf, and that of readers.conf."""

import os
from collections.abc import Sequence
from pathlib import Path

from harness import Members, Trial, need, run, skip

LIBRARY = Path(os.environ.get("INN_PREFIX", "/usr"), "lib/news/libinn.a")
if not LIBRARY.exists():
    skip("libinn.a is missing; it is in the package inn2-dev")
VALUE = ["a", "a", "1", " ", "#", "'", ";", ":", "<", ">", "[", "]", "{", "}", "*", "é", "\\", "\t"]


def ask(mode: str, files: Sequence[Path]) -> list[list[str]]:
    return [run(SHOW, mode, file)[1].split("\0")[:-1] for file in files]


def words_of(members: Members) -> list[str]:
    """The words that the simple parser should find for a tree."""
    words = []
    for name, value in members:
        for item in value if isinstance(value, list) else [value]:
            if isinstance(item, list):
                words += [name, item[0][1], "{", *words_of(item[1:]), "}"]
            else:
                words += [f"{name}:", str(item)]
    return words


trial = Trial("readers.conf", lambda files: ask("words", files), words_of)
pick = trial.random.choice
SHOW = Path(trial.folder.name, "show")
assert run(need("cc", "gcc"), "-o", SHOW, Path(__file__).with_name("show_inn.c"), LIBRARY)[0] == 0


def string() -> str:
    pieces = ["a", "'", ";", ":", "<", ">", "[a]", "*", "é", "\\a"]
    quoted = trial.text([*pieces, " ", "#", "\n", '\\"', "{", "}"])
    return pick([f"x{trial.text(pieces)}", f"<{trial.text(pieces)}>", f'"{quoted}"'])


def group() -> str:
    ends = [" ", "\n", " # c\n", "\n\t"]
    body = "".join(f"{name}: {string()}{pick(ends)}" for name in ["a", "a", "b"][pick([0, 1, 2, 3]):])
    return f"auth {pick(['x', 'x.y', chr(34) + 'x y' + chr(34)])} {{{pick(ends)}{body}}}\n"


trial.check_reading(lambda: group() + group(), 40)
for text in ["auth a {\n  k: x\n}\n", "auth a { j: x }\n", "auth a { }\n", "# c\n"]:
    kept = ["j:", "x"] if "j" in text else []
    trial.check_set(text, "auth[a].k", trial.values(VALUE, 5),
                    lambda value: ["auth", "a", "{", *kept, "k:", value, "}"], "--as", "string")

trial.file_name = "inn.conf"
trial.owner = lambda files: ask("parameter", files)
trial.view = lambda members: [dict(members)["k"]]
trial.check_set("k: x\n", "k", trial.values([*VALUE, '"', "\n"], 20), lambda value: [value], "--as", "string")
trial.finish()
