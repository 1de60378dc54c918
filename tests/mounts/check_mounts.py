#!/usr/bin/env python3
"""Extract and repair onto real file systems: check_mounts.py BIN_FOLDER NAME. Exits 77 if it cannot be mounted."""

from __future__ import annotations

import os
import subprocess
import sys
import tempfile
from pathlib import Path

from mounts import MOUNTS, Mount, Unavailable

DATE = 1_600_000_000
LONG_NAME = "\u65e5" * 200


class Check:
    def __init__(self, programs: Path, samples: Path, mount: Mount) -> None:
        self.cli = programs / "rarebit-cli"
        self.samples = samples
        self.mount = mount
        self.failures = 0

    def run(self, command: str, archive: str, folder: str, *options: str) -> tuple[int, str]:
        done = subprocess.run([self.cli, command, self.samples / archive, "-C", self.mount.path / folder, *options],
                              stdin=subprocess.DEVNULL, capture_output=True, text=True, timeout=120)
        self.mount.settle()
        return done.returncode, done.stderr

    def expect(self, what: str, found: object, wanted: object) -> None:
        print("passed" if found == wanted else f"FAILED ({str(found)[:400]}, not {str(wanted)[:400]})", what)
        self.failures += found != wanted

    def files(self, folder: str) -> dict[str, bytes]:
        root = self.mount.stored / folder
        return {str(path.relative_to(root)): path.read_bytes() for path in root.rglob("*") if path.is_file()}

    def contents_and_dates(self) -> None:
        big = b"b" * (3 << 20)
        wanted = {"d/big": big, "d/empty": b"", "locked": b"ro", "copy": big, "hard": big}
        # rclone stores an empty file some time after its close, and now and then forgets the date meanwhile.
        dated = [name for name, contents in wanted.items() if contents or not self.mount.writes_late]
        for what, options in (("a first extraction", ()), ("replacing", ("--overwrite", "always"))):
            self.expect(what, self.run("extract", "tree.rar", "tree", *options), (0, ""))
            self.expect("its contents", self.files("tree"), wanted)
            self.expect("its dates", {name: (self.mount.stored / "tree" / name).stat().st_mtime for name in dated},
                        dict.fromkeys(dated, DATE))
        self.expect("a second password", self.run("extract", "guessed.rar", "guessed", "-p", "q", "-p", "p"), (0, ""))
        self.expect("its contents", self.files("guessed"), {"f": b"plain"})

    def date_of_1970(self) -> None:
        status, errors = self.run("extract", "old.rar", "old")
        held = (self.mount.stored / "old/f").stat().st_mtime == 86_400
        self.expect("a date holds or is reported", (status, "did not keep the date" in errors),
                    (0, False) if held else (1, True))

    def names(self) -> None:
        self.expect("names", self.run("extract", "names.rar", "names")[0], 0 if self.mount.counts_characters else 1)
        self.expect("as they arrived", self.files("names"), {
            "Data/a": b"1", "Data/b" if self.mount.ignores_case else "data/b": b"2",
            LONG_NAME if self.mount.counts_characters else LONG_NAME[:85]: b"3"})

    def repair(self) -> None:
        self.expect("a repair", self.run("repair", "set.part1.rar", "repaired"), (0, ""))
        self.expect("its volumes", self.files("repaired"), {
            path.name.replace("whole", "set"): path.read_bytes() for path in self.samples.glob("whole.*")})

    def litter(self) -> None:
        for number in range(10):
            self.run("extract", "damaged.rar", f"litter/{number}")
        self.expect("nothing is left behind", list(self.mount.stored.rglob(".rarebit-*")), [])


def main() -> int:
    programs, name = Path(sys.argv[1]).resolve(), sys.argv[2]
    with tempfile.TemporaryDirectory() as scratch:
        samples = Path(scratch, "samples")
        subprocess.run([programs / "rarebit-write-mount-samples", samples], check=True)
        try:
            with MOUNTS[name](Path(scratch)) as mount:
                check = Check(programs, samples, mount)
                check.contents_and_dates()
                check.date_of_1970()
                check.names()
                check.repair()
                check.litter()
        except Unavailable as reason:
            print(f"{name} cannot be mounted here: {reason}")
            return 77
    return int(check.failures > 0)


if __name__ == "__main__":
    os.umask(0o022)
    sys.exit(main())
