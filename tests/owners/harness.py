"""What the tests in this folder share. Each compares cfgmux with the program that owns a format.

    tests/owners/test_NAME.py TOOL [SEED [SCALE]]

SCALE multiplies the number of generated files. The status is 77 if the owner is missing, or 1 if
CFGMUX_TEST_NEEDS_OWNERS is set.
"""

import json
import os
import random
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import Any, NoReturn

# The members of a group in order, as (name, value). A repeated name has a list as its value.
Members = list[tuple[str, Any]]

# What each file means to the owner, or None if the owner refuses it. An owner gets many files at
# once, since some are slow to start.
Owner = Callable[[Sequence[Path]], Sequence[object]]

# Values that some dialect must quote, escape or refuse.
AWKWARD = ["", "x y", " x", "x ", "a;b", "a ;b", "a#b", "a #b", "#", "it's (", 'q"q', "'x'", '"x"',
           "C:\\d\\", "\\n", "$A `b` ${c}", "k=v", "k: v", "é%", "a\nb", "a\tb", "[x]", "~", "*"]


def skip(reason: str) -> NoReturn:
    """Ends a test that cannot run. No test may leave out a part of itself in any other way."""
    if os.environ.get("CFGMUX_TEST_NEEDS_OWNERS"):
        sys.exit(f"CFGMUX_TEST_NEEDS_OWNERS is set, but this test cannot run: {reason}")
    print(f"skipped: {reason}")
    sys.exit(77)


def need(program: str, package: str) -> str:
    """The path of a program, without which the test is skipped."""
    return shutil.which(program) or skip(f"{program} is missing; it is in the package {package}")


def run(*command: str | Path, **options: Any) -> tuple[int, str, str]:
    """The status, the output and the messages of a command, with their line ends as they are."""
    done = subprocess.run(command, capture_output=True, check=False, **options)
    output, messages = (text.decode(errors="replace") for text in (done.stdout, done.stderr))
    return done.returncode, output, messages


def each(ask: Callable[[Path], object]) -> Owner:
    """An owner that reads one file at a time."""
    return lambda files: [ask(file) for file in files]


class Trial:
    """One run of a test. `view` turns our tree into what `owner` gives for the same file."""

    def __init__(self, file_name: str, owner: Owner, view: Callable[[Members], object]) -> None:
        self.tool = Path(sys.argv[1]).resolve()
        self.random = random.Random(int(sys.argv[2]) if len(sys.argv) > 2 else 1)
        self.scale = int(sys.argv[3]) if len(sys.argv) > 3 else 1
        self.file_name, self.owner, self.view = file_name, owner, view
        self.folder = tempfile.TemporaryDirectory()
        self.files = self.failures = 0

    def text(self, pieces: Sequence[str], most: int = 5) -> str:
        """Up to `most` of the pieces, joined."""
        return "".join(self.random.choices(pieces, k=self.random.randint(0, most)))

    def write(self, text: str, name: str = "") -> Path:
        """A new file in a folder of its own, by default with the format's well-known name."""
        self.files += 1
        file = Path(self.folder.name, str(self.files), name or self.file_name)
        file.parent.mkdir(parents=True)
        file.write_bytes(text.encode())
        return file

    def read(self, file: Path, *flags: str) -> object:
        """What the file means to cfgmux, or None if it is refused."""
        status, output, _ = run(self.tool, "convert", file, "--to", "json", *flags)
        return None if status else self.view(json.loads(output, object_pairs_hook=list))

    def expect(self, what: str, file: Path, found: object, wanted: object) -> None:
        if found != wanted:
            self.failures += 1
            print(f"{what}: {file.read_bytes()!r}\n    found  {found!r}\n    wanted {wanted!r}")

    def expect_most(self, what: str, count: int, total: int) -> None:
        """Keeps a test from passing because nearly everything was refused."""
        print(f"{what}: {count} of {total}")
        if 2 * count <= total:
            self.failures += 1
            print("    that is too few")

    def check_reading(self, generate: Callable[[], str], count: int) -> None:
        """We read each file that the owner reads as it does, and fmt keeps that meaning."""
        files = [self.write(generate()) for _ in range(count * self.scale)]
        taken = [(file, meaning) for file, meaning in zip(files, self.owner(files))
                 if meaning is not None]
        for file, meaning in taken:
            self.expect("read", file, self.read(file), meaning)
        tidied = [self.write(run(self.tool, "fmt", file)[1]) for file, _ in taken]
        for (file, meaning), found in zip(taken, self.owner(tidied)):
            self.expect("fmt", file, found, meaning)
        self.expect_most("files that the owner reads", len(taken), len(files))

    def check_writing(self, what: str, write: Callable[[str], Path | None], values: Iterable[str],
                      meaning: Callable[[str], object]) -> None:
        """The owner and we read meaning(value) in write(value), unless that refuses with None."""
        files = [(write(value), value) for value in values]
        written = [(file, value) for file, value in files if file]
        for (file, value), found in zip(written, self.owner([file for file, _ in written])):
            self.expect(what, file, found, meaning(value))
            self.expect(f"{what}, read back", file, self.read(file), meaning(value))
        self.expect_most(f"values that {what} writes", len(written), len(files))

    def check_set(self, text: str, path: str, values: Iterable[str],
                  meaning: Callable[[str], object], *flags: str) -> None:
        """Sets `path` in `text` to each value. A refusal must leave the file as it was."""
        def write(value: str) -> Path | None:
            file = self.write(text)
            status = run(self.tool, "set", *flags, "--", file, path, value)[0]
            if status:
                self.expect("refusal", file, (status, file.read_bytes()), (1, text.encode()))
            return None if status else file

        self.check_writing("set", write, values, meaning)

    def check_convert(self, target: str, tree: Callable[[str], object], values: Iterable[str],
                      meaning: Callable[[str], object]) -> None:
        """Converts tree(value) from JSON to the format `target`, for each value."""
        def write(value: str) -> Path | None:
            source = self.write(json.dumps(tree(value)), "source.json")
            status, output, _ = run(self.tool, "convert", source, "--to", target)
            if status:
                self.expect("refusal", source, (status, output), (1, ""))
            return None if status else self.write(output)

        self.check_writing("convert", write, values, meaning)

    def values(self, pieces: Sequence[str], count: int) -> list[str]:
        """The awkward values, and some more that are made of the pieces."""
        return AWKWARD + [self.text(pieces) for _ in range(count * self.scale)]

    def finish(self) -> NoReturn:
        self.folder.cleanup()
        print(f"{self.failures} failures")
        sys.exit(1 if self.failures else 0)
