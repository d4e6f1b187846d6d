"""The format postgresql against `postgres -C`, which prints a setting and starts no server."""

import os
from pathlib import Path

from harness import Members, Trial, each, need, run
from ini_family import PIECES, entries

# Debian keeps the server out of the path.
os.environ["PATH"] += "".join(f":{folder}" for folder in Path("/usr/lib/postgresql").glob("*/bin"))
POSTGRES = need("postgres", "postgresql")


def ask(file: Path) -> str | None:
    status, output, _ = run(POSTGRES, "-C", "app.key", "-D", file.parent)
    return None if status else output.removesuffix("\n")


def view(members: Members) -> object:
    return [text for _, key, text in entries(members) if key.lower() == "app.key"][-1]


def line() -> str:
    pick = trial.random.choice
    quoted = trial.text(["a", " ", "''", "\\'", "\\\\", "\\n", "\\q", "\\101", "#", '"', "é"])
    bare = pick(["on", "a-b/c:d", "a.b.c", "é_1", "-5", "10MB", "0x1Fs", "1.5e-3", ".5", "a.b"])
    return (pick(["", " "]) + pick(["app.key", "app.other"]) + pick([" ", "=", " = ", "\t"]) +
            pick([f"'{quoted}'", f"'{quoted}'", bare]) + pick(["", " ", "#c", "\t# 'c"]) + "\n")


trial = Trial("postgresql.conf", each(ask), view)
trial.check_reading(lambda: "# c\napp.key 0\n" + line() + line(), 25)
values = trial.values(PIECES + ["\r", "-", "e", "0x"], 10) + ["a.b", "1e5", "1.5GB", "5 min"]
trial.check_set("App.Key = 1\t# c\n", "app.key", values, lambda v: v)
trial.check_convert("postgresql", lambda v: {"app": {"key": v}}, values[::2], lambda v: v)
trial.finish()
