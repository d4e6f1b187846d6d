"""The format configparser against Python's RawConfigParser."""

import configparser
from pathlib import Path

from harness import Members, Trial, each
from ini_family import PIECES, Settings, changes, entries, generate, settings


def ask(file: Path) -> Settings | None:
    parser = configparser.RawConfigParser()
    try:
        parser.read(file, encoding="utf-8")
    except configparser.Error:
        return None
    return settings((section, key, text) for section in parser.sections()
                    for key, text in parser[section].items())


def view(members: Members) -> Settings:
    return settings((section, key.lower(), text) for section, key, text in entries(members))


def value() -> str:
    return trial.text(["a", "b c", " ", '"q"', " ; x", "#", "=", ":", "é", "\\", "%(a)s", "\u00a0",
                       "\f", "\n   x", "\n\t\ty = 1", "\n\n   z", "\n   # c",
                       "\n#\n   [t]", "\n\u2003  u"])


def file() -> str:
    headers = [trial.random.choice(["[s]", "[ s ]", "[s] junk", "[s] # c"]), "[t:u]", "[S]"]
    return generate(trial, headers, ["k", "Key 2", "a.b", "c: d", "x;y", "z[1]"], value)


def meaning(text: str) -> Settings:
    return {("s", "k"): [text], ("s", "z"): ["2"]}


trial = Trial("tox.ini", each(ask), view)
trial.check_reading(file, 60)
values = trial.values(["a", "b"] * 6 + PIECES + ["\u00a0"], 15)
trial.check_set("[s]\n  k = 1\n  z = 2\n", "s.k", values, meaning)
trial.check_set("[s]\nk =\n  one\n# c\n\ttwo\n\n  three\nz = 2\n", "s.k",
                values[::3] + changes(trial, ["", "one", "two", "", "three"], "\n", 20), meaning)
trial.check_convert("configparser", lambda v: {"s": {"k": v, "z": 2}}, values, meaning)
trial.finish()
