"""The format git against `git config`."""

from pathlib import Path

from harness import Members, Trial, each, need, run
from ini_family import PIECES, Settings, changes, entries, generate, settings

GIT = need("git", "git")


def ask(file: Path) -> Settings | None:
    status, output, _ = run(GIT, "config", "--file", file, "--null", "--list")
    lines = [line.partition("\n") for line in output.split("\0")[:-1]]
    found = ((*name.rsplit(".", 1), value if sign else True) for name, sign, value in lines)
    return None if status else settings((str(a), str(b), c) for a, b, c in found)


def fold(section: str) -> str:
    name, dot, tag = section.partition(".")
    return name.lower() + dot + tag


def view(members: Members) -> Settings:
    return settings((fold(section), key.lower(), value) for section, key, value in entries(members))


def value() -> str:
    # No tab stands outside quotes, since later versions of git keep it and earlier ones do not.
    return trial.text(["a", "b c", " ", '"x #\t; y"', '""', "\\n", "\\t", '\\"', "\\\\", "\\\n",
                       "'", "=", "é", " # c", ";", '" \\\n "', "[", "\\b"])


def file() -> str:
    headers = [trial.random.choice(["[Core]", "[core] # c", "[core] bare", "[core]\n\tbare"]),
               trial.random.choice(['[remote "Up"]', '[a  "x \\" \\y\\\\ ]"]', '[a ""]']),
               "[a.b]", "[core]"]
    return generate(trial, headers, ["k", "k", "Key-2", "url", "x", "y"], value)


trial = Trial(".gitconfig", each(ask), view)
trial.check_reading(file, 40)
values = trial.values(PIECES, 15)
trial.check_set("[s]\n\tk = 1 # c\n", "s.k", values, lambda v: {("s", "k"): [v]})
trial.check_set("", "r[T].k", values[::4], lambda v: {("r.T", "k"): [v]})
trial.check_set('[s]\n\tk = "one \\\n\\"two\\" \\\nthree \\\nfour"\n', "s.k",
                changes(trial, ["one", '"two"', "three", "four"], " ", 10),
                lambda v: {("s", "k"): [v]})
trial.check_convert("git", lambda v: {"r": [{"@tag": v, "k": [v, "2"]}]}, values,
                    lambda v: {(f"r.{v}", "k"): [v, "2"]})
trial.finish()
