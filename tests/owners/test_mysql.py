"""The format mysql against my_print_defaults, which prints each option as a command line has it."""

from pathlib import Path

from harness import Members, Trial, each, need, run
from ini_family import PIECES, entries, generate

PRINT = need("my_print_defaults", "mariadb-client-core")


def ask(file: Path) -> str | None:
    status, output, _ = run(PRINT, f"--defaults-file={file}", "s", "t")
    return None if status else output


def view(members: Members) -> str:
    return "".join(f"--{key}\n" if text is None else f"--{key}={text}\n"
                   for section, key, text in entries(members) if section.lower() in ("s", "t"))


def value() -> str:
    return trial.text(["a", "b c", " ", "\t", '"', "'", '"x # y"', "'#'", "#", ";", "=", "é", "\\",
                       "\\n", "\\s", "\\d", '\\"', "\\\\"])


def file() -> str:
    headers = [trial.random.choice(["[s]", "[S ] junk", "[s]#c\n quick # c"]), "[ t]", "[t]"]
    return generate(trial, headers, ["k", "key-2", "a_b", "c d", "x;y", "z:1"], value)


trial = Trial("my.cnf", each(ask), view)
trial.check_reading(file, 50)
values = trial.values(PIECES + ["\r"], 15) + ["x" * 3700, "\\" * 3000]
trial.check_set("[s]\nk = 1 # c\n", "s.k", values, lambda v: f"--k={v}\n")
trial.check_set("[s]\nk = '1'\n", "s.k", values[::2], lambda v: f"--k={v}\n")
trial.check_convert("mysql", lambda v: {"s": {"k": v, "q": None}}, values,
                    lambda v: f"--k={v}\n--q\n")

commented = trial.write("[s]\n;" + " x=1" * 2000 + "\nk = 1\n", "a.ini")
converted = trial.write(run(trial.tool, "convert", commented, "--to", "mysql")[1])
trial.expect("a long comment", converted, ask(converted), "--k=1\n")
trial.finish()
