"""The format systemd against systemd-analyze, which quotes each value that it cannot use."""

import re
import shutil
from collections.abc import Sequence
from pathlib import Path

from harness import Members, Trial, need, run
from ini_family import PIECES, Settings, changes, entries, generate, settings

ANALYZE = need("systemd-analyze", "systemd")
COMPLAINT = re.compile(r"unit(\d+)\.service:\d+: Failed to parse (.*?), ignoring: ?(.*)")


def ask(files: Sequence[Path]) -> list[Settings]:
    """One run takes all files, under names that differ."""
    units = [shutil.copy(file, file.with_name(f"unit{i}.service")) for i, file in enumerate(files)]
    found: list[Settings] = [{} for _ in files]
    messages = run(ANALYZE, "verify", "--man=no", *units)[2]
    for number, what, text in COMPLAINT.findall(messages):
        key = "Restart" if "restart" in what.lower() else "Type"
        found[int(number)].setdefault(("Service", key), []).append(text)
    return found


def view(members: Members) -> Settings:
    return settings(entry for entry in entries(members) if entry[0] == "Service")


def value() -> str:
    return trial.text(["a", "b c", " ", "\t", '"q"', "'", " ; x", "#", "=", "é", "\\\\", "\\n",
                       "\\\n", "\\\n  ", "\\\n# c\n", "\\\n ; c \\\n", "\\ "])


def meaning(text: str) -> Settings:
    return {("Service", "Type"): [text]}


def file() -> str:
    headers = ["[Service]", " [X-Other] ", "[Service]"]
    return generate(trial, headers, ["Type", "Restart"] * 3, value)


trial = Trial("a.service", ask, view)
trial.check_reading(file, 40)
values = trial.values(PIECES, 15)
trial.check_set("[Service]\nType=1\n", "Service.Type", values, meaning)
trial.check_set("[Service]\nType=one \\\n# c\n  two \\\n  three \\\n; d\n  four\n", "Service.Type",
                values[::3] + changes(trial, ["one", "two", "three", "four"], "    ", 15), meaning)
trial.check_convert("systemd", lambda v: {"Service": {"Type": v}}, values, meaning)
trial.finish()
