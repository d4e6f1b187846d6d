"""The format php against parse_ini_file."""

import json
from collections.abc import Sequence
from pathlib import Path

from harness import Members, Trial, need, run
from ini_family import PIECES, Settings, entries, generate, settings

PHP = need("php", "php-cli")
SCRIPT = """foreach (array_slice($argv, 1) as $file)
    echo json_encode(@parse_ini_file($file, true), JSON_FORCE_OBJECT), "\\n";"""


def view(members: Members) -> Settings:
    return settings(entries(members))


def ask(files: Sequence[Path]) -> list[Settings | None]:
    lines = run(PHP, "-n", "-r", SCRIPT, "--", *files)[1].splitlines()
    return [None if line == "false" else view(json.loads(line, object_pairs_hook=list))
            for line in lines]


def value() -> str:
    # No constants or operators, whose text is our value.
    return trial.text(["a", "b c", " ", "\t", "1", "/", "#", "é", "\\", "$x", ":", " ; c", "[]",
                       '"x ; y"', '""', '"\\" \\\\ \\n \\$"', '"a\nb"', "' r\"\\ '", '"\\${x}"'], 4)


def file() -> str:
    headers = [trial.random.choice(["[s]", "[ s ] ; c", '["a b"]', "[s] q=1"]), "[t.u]", "[on]"]
    return generate(trial, headers, ["k", "Key 2", "a.b", "c-d", "x:y", "z'"], value,
                    ["; c = 1", "# c", "lone"])


def meaning(text: str) -> Settings:
    return {("s", "k"): [text]}


trial = Trial("php.ini", ask, view)
trial.check_reading(file, 60)
values = trial.values(PIECES + ["on", "E_ALL", "|", "~", "${HOME}", '"\n'], 25)
values += ["Off", "INF", "010"]
trial.check_set('[s]\nk = "1" ; c\n', "s.k", values, meaning)
trial.check_set("[s]\nk = '1'\n", "s.k", values[::2], meaning)
trial.check_set("[s]\nk = 1\n", "s.k", values[::2], meaning, "--as", "string")
trial.check_set("[s]\nk = 1\n", "s.k", trial.values(["a", "b"] + PIECES[4:15], 15), meaning)
trial.check_convert("php", lambda v: {"s": {"k": v}}, values, meaning)

for expression, result in [("E_ERROR | E_NOTICE", "9"), ("(E_PARSE) & ~1", "4"), ("Off", ""),
                           ('"a" DIRECTORY_SEPARATOR "b"', "a/b"), ("${precision}/x", "/x")]:
    edited = trial.write("[s]\nk = 1\n")
    run(trial.tool, "set", edited, "s.k", expression)
    trial.expect("an expression", edited, ask([edited]), [meaning(result)])
    trial.expect("an expression, read back", edited, trial.read(edited), meaning(expression))
trial.finish()
