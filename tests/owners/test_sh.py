"""The format sh against dash."""

from collections.abc import Sequence
from pathlib import Path

from harness import Trial, need, run

DASH = need("dash", "dash")
NAMES = ["A", "B", "c_1", "K", "Z"]
VALUE = ["a", " ", "\t", "\n", "'", '"', "\\", "$", "`", "$A", "$(echo RAN)", "#", ";", "&", "|",
         "<", ">", "(", ")", "~", ":", "*", "=", "!", "{", "}", "é", "\x01", "echo RAN"]

# Prints the name and the value of each variable that is set. No command can be found.
SHOW = ('PATH=/nonexistent; . "$0" || exit; '
        + "".join(f'printf "%s\\0" "${{{name}+{name}}}" "${name}"; ' for name in NAMES))


def dash(files: Sequence[Path]) -> list[object]:
    meanings: list[object] = []
    for file in files:
        status, output, messages = run(DASH, "-c", SHOW, file, cwd=file.parent, env={})
        words = output.split("\0")
        meanings.append(None if status or messages else
                        {name: value for name, value in zip(words[::2], words[1::2]) if name})
    return meanings


trial = Trial("etc/default/x", dash, dict)
pick = trial.random.choice


def word(references: Sequence[str] = ()) -> str:
    bare = ["a", "#", "=", "*", "é", "{", "}", "x~", "\\ ", "\\'", '\\"', "\\\\", "\\$", "\\\n", "$%"]
    raw = ["a", " ", '"', "\\", "$A", "`", "#", "\n", ";", "~"]
    quoted = ["a", " ", "'", '\\"', "\\\\", "\\$", "\\`", "\\n", "\\\n", "\n", "#", ";", "$ ", "~"]
    return "".join(pick([trial.text([*bare, *references], 3), f"'{trial.text(raw, 3)}'",
                         f'"{trial.text([*quoted, *references], 3)}"'])
                   for _ in range(pick([0, 1, 1, 1, 2, 3])))


def line() -> str:
    first, second = (f"{pick(NAMES)}={word()}" for _ in range(2))
    statement = pick([first, first, f"export {first}", f"export\t {first}", f"{first}; {second}",
                      f"{first} {second}", f"export {first} \\\n {second} Z",
                      f"{first};", f"{first}; export A B", "export Z", ""])
    return pick(["", "", " ", "\t"]) + statement + pick(["", "", " ", " # it's \\", " #"]) + "\n"


def check_expanding() -> None:
    references = ["$A/", "${A}", "${B:-d}", "${Z:-}", "${Z:-$A}", '${Z:-"x y"}', "${Z:-${B:-'q'}}"]
    files = [trial.write(f"A={word()}\n" + "".join(f"{name}={word(references)}\n" for name in "BAK"))
             for _ in range(40 * trial.scale)]
    for file, meaning in zip(files, dash(files)):
        trial.expect("expand", file, trial.read(file, "--option", "sh.expand=yes"), meaning)


trial.check_reading(lambda: "".join(line() for _ in range(4)), 60)
check_expanding()
for old in ["1", '"1"', "'1'"]:
    trial.check_set(f"A=1\nexport K={old} # c\nZ='z'\n", "K", trial.values(VALUE, 5),
                    lambda value: {"A": "1", "K": value, "Z": "z"})
trial.check_convert("sh", lambda value: {"c": {"1": value}, "Z": 1}, trial.values(VALUE, 20),
                    lambda value: {"c_1": value, "Z": "1"})
trial.finish()
