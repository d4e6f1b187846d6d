"""The format properties against Java's resource bundles, which use Properties.load."""

import json
from collections.abc import Sequence
from pathlib import Path

from harness import Trial, need, run

JAVA, JAVAC = (need(program, "default-jdk-headless") for program in ("java", "javac"))
VALUE = ["a", "u", " ", "\t", "\f", "\n", "\r", "\\", "=", ":", "#", "!", "é", "€", "😀", "\x01",
         "\x85", "\ufeff"]


def java(files: Sequence[Path]) -> list[object]:
    output = run(JAVA, "-cp", trial.folder.name, "ShowProperties", *files)[1]
    meanings = [json.loads(line) for line in output.splitlines()]
    assert len(meanings) == len(files)
    return meanings


trial = Trial("a.properties", java, dict)
pick = trial.random.choice
assert run(JAVAC, "-d", trial.folder.name, Path(__file__).with_name("ShowProperties.java"))[0] == 0


def text() -> str:
    pieces = ["a", "a", "b.c", " ", " ", "\t", "\f", "=", "=", ":", "#", "!", "é", "\n", "\n", "\r\n",
              "\r", "\\\n", "\\\r\n  ", "\\\\", "\\ ", "\\=", "\\n", "\\f", "\\q", "\\é", "\\u00e9",
              "\\u0000", "\\u20\\\n AC", "\\uD83D\\uDE00"]
    return trial.text(pieces, 25) + pick(["z", "z\n", "z\\", "z\\\n"])


def check_latin_1() -> None:
    def write(value: str) -> Path | None:
        file = trial.write("")
        file.write_bytes(b"a=\xe9 \nk=1\n")
        return None if run(trial.tool, "set", "--", file, "k", value)[0] else file

    trial.check_writing("set in Latin-1", write, trial.values(VALUE, 5),
                        lambda value: {"a": "é ", "k": value})


trial.check_reading(text, 100)
check_latin_1()
for sign, other in [("=", "z"), (" ", "é")]:
    trial.check_set(f"k{sign}1,\\\n  2\nz={other}\n", "k", trial.values(VALUE, 5),
                    lambda value: {"k": value, "z": other})
trial.check_convert("properties", lambda value: {"c": {"d": value}, value: "1"},
                    trial.values(VALUE, 20), lambda value: {"c.d": value, value: "1"})
trial.finish()
