"""The format samba against testparm, which prints the parameters that are not empty."""

from collections.abc import Sequence
from pathlib import Path

from harness import Members, Trial, need, run
from ini_family import PIECES, Settings, changes, entries, generate, settings

TESTPARM = need("testparm", "samba-common-bin")
UNAVAILABLE = "\tavailable = No"  # what it adds to a share without a path


def fold(key: str) -> str:
    return "".join(key.lower().split())


def ask(files: Sequence[Path]) -> list[Settings]:
    """One run takes all files, each with its own number before the names of its shares."""
    together = files[0].with_name("together.conf")
    together.write_bytes(b"\n\n".join(file.read_bytes().replace(b"[s", b"[%d-s" % number)
                                      for number, file in enumerate(files)))
    found: list[Settings] = [{} for _ in files]
    number = section = ""
    for line in run(TESTPARM, "--suppress-prompt", together)[1].split("\n"):
        if line.startswith("["):
            number, _, section = line[1:-1].partition("-")
        elif line.startswith("\t") and number != "global" and line != UNAVAILABLE:
            key, _, text = line.partition(" = ")
            found[int(number)][section, fold(key)] = [text]
    return found


def view(members: Members) -> Settings:
    return settings((section, fold(key), text) for section, key, text in entries(members) if text)


def value() -> str:
    return trial.text(["a", "b c", " ", "  ", "\t", '"q"', "'", " ; x", "#", "=", "é", "\\n",
                       "\\\n", "\\\n  ", "\\ \n\t", "\\\n# c"]) + trial.random.choice(["x", "y "])


def file() -> str:
    headers = [trial.random.choice(["[s]", " [s] junk", "[s  1] ; c"]), "[s2]"]
    keys = ["comment", "Volume", "magic  Script", "rootpreexec", "Post Exec"]
    return generate(trial, headers, keys, value, ["# c", "; c = 1", " # c \\", "lone"])


def meaning(text: str) -> Settings:
    return {("s", "comment"): [text]} if text else {}


trial = Trial("smb.conf", ask, view)
trial.check_reading(file, 40)
values = trial.values(["a", "b"] * 4 + PIECES, 15)
trial.check_set("[s]\n  Comment = 1\n", "s.comment", values, meaning)
trial.check_set("[s]\ncomment = one \\\n    two \\\n    three\\\n four\n", "s.comment",
                values[::3] + changes(trial, ["one", "two", "three", "four"], " ", 15), meaning)
trial.check_convert("samba", lambda v: {"s": {"comment": v}}, values, meaning)
trial.finish()
