"""The format env against python-dotenv, and what it writes against dash too."""

import json
import sys
from collections.abc import Sequence
from pathlib import Path

from harness import Trial, need, run, skip

DASH = need("dash", "dash")
VALUE = ["a", "n", " ", "\t", "\n", "\r", "'", '"', "\\", "\\\\", "$", "`", "$A", "${A}", "{", "#",
         ";", "=", "é", "\xa0", "echo RAN"]

# Prints what each file means, or null if it has a line that the owner cannot read.
SHOW = """import dotenv, dotenv.parser, json, sys
def read(name):
    with open(name, encoding="utf-8") as file:
        if any(binding.error for binding in dotenv.parser.parse_stream(file)):
            return None
    return dotenv.dotenv_values(name, interpolate=sys.argv[1] == "True")
print(json.dumps([read(name) for name in sys.argv[2:]]))
"""

# Debian's packages are for the system's Python, which need not be the one that runs this.
PYTHON = (next((python for python in (sys.executable, "/usr/bin/python3")
                if Path(python).exists() and run(python, "-c", "import dotenv")[0] == 0), None)
          or skip("python-dotenv is missing; it is in the package python3-dotenv"))


def dotenv(files: Sequence[Path], expands: bool = True) -> list[object]:
    return list(json.loads(run(PYTHON, "-c", SHOW, str(expands), *files, env={})[1]))


trial = Trial(".env", lambda files: dotenv(files, expands=False), dict)
pick = trial.random.choice


def value(pieces: Sequence[str]) -> str:
    quote = pick(["", "'", '"'])
    escapes = ["\\" + quote, "\n", "\\n", "\\t", "\\q", "\\\\a"] if quote else ["a'", 'a"']
    return quote + trial.text([*pieces, *escapes]) + quote


def line() -> str:
    name = pick(["A", "b", "c.d-e", "é", "'q r'", "exports", "1"])
    text = value(["a", " ", "\t", "#", " #", "\\", "$A", "${A}", "`", "=", "é", "\xa0", "\u3000"])
    binding = name + pick(["=", "=", " = ", "= ", "\t="]) + text
    return (pick(["", " "]) + pick([binding] * 5 + [f"export {binding}", f"export {name}", name, "#c"])
            + pick(["", "", " ", " # c"]) + pick(["\n", "\n", "\r\n", "\n\n"]))


def check_expanding() -> None:
    references = ["a", "$/", "${A}", "${B:-d}", "${Z:-}", "${Z:-x y}", "${A:-d}"]
    files = [trial.write(f"A={value('a')}\n" + "".join(f"{name}={value(references)}\n" for name in "BAK"))
             for _ in range(40 * trial.scale)]
    for file, meaning in zip(files, dotenv(files)):
        trial.expect("expand", file, trial.read(file, "--option", "env.expand=yes"), meaning)


def dotenv_and_dash(files: Sequence[Path]) -> list[object]:
    """A shell that runs the file must do nothing but assign."""
    for file in files:
        done = run(DASH, "-uc", 'PATH=/nonexistent; . "$0"; printf %s "$Z"', file, cwd=file.parent, env={})
        trial.expect("in a shell", file, done, (0, "z", ""))
    return dotenv(files)


trial.check_reading(lambda: "".join(line() for _ in range(3)), 80)
check_expanding()
trial.owner = dotenv_and_dash
for old in ["1", '"1\\n2"', "'1'"]:
    trial.check_set(f"K={old} # c\nY=\"y\"\nZ='z'\n", "K", trial.values(VALUE, 5),
                    lambda text: {"K": text, "Y": "y", "Z": "z"})
trial.check_convert("env", lambda text: {"c": {"1": text}, "Z": "z"}, trial.values(VALUE, 20),
                    lambda text: {"c_1": text, "Z": "z"})
trial.finish()
