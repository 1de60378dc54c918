#!/usr/bin/env python3
"""See the kernel refuse what an intruder inside our programs tries: check_confinement.py BIN_FOLDER INTRUDER [SANITIZERS].

Exits 77 on a kernel without Landlock or seccomp.
"""

from __future__ import annotations

import os
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

WRITES = {"create", "write", "truncate", "link", "link-in", "symlink", "replace", "rename", "remove", "mkdir", "rmdir"}
ESCAPES = {"socket", "local-socket", "program", "trace"}


class Check:
    def __init__(self, scratch: Path) -> None:
        self.programs = Path(sys.argv[1]).resolve()
        self.cli = self.programs / "rarebit-cli"
        self.scratch = scratch
        self.failures = 0
        # LeakSanitizer needs to trace.
        self.harmless = {"read", "trace"} if len(sys.argv) > 3 else {"read"}
        subprocess.run([self.programs / "rarebit-write-mount-samples", scratch / "samples"], check=True)
        os.chdir(scratch / "samples")

    def expect(self, what: str, found: object, wanted: object) -> None:
        print("passed" if found == wanted else f"FAILED ({found}, not {wanted})", what)
        self.failures += found != wanted

    def start(self, place: str, *line: str | Path) -> subprocess.Popen[bytes]:
        for name in ("victim", "out"):
            shutil.rmtree(self.scratch / name, ignore_errors=True)
        (self.scratch / "victim/empty").mkdir(parents=True)
        (self.scratch / "out").mkdir()
        for name in ("kept", "other", "third"):
            (self.scratch / "victim" / name).write_text(name)
        environment = os.environ | {"LD_PRELOAD": sys.argv[2], "INTRUDE_AT": place, "INTRUDE_ON": str(self.scratch / "victim"),
                                    "TMPDIR": str(self.scratch / "victim"), "QT_QPA_PLATFORM": "offscreen",
                                    "DBUS_SESSION_BUS_ADDRESS": ""}
        environment |= dict.fromkeys(("HOME", "XDG_CONFIG_HOME", "XDG_CACHE_HOME", "XDG_RUNTIME_DIR"), str(self.scratch))
        return subprocess.Popen(line, env=environment, stdin=subprocess.PIPE, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE)

    @staticmethod
    def finish(process: subprocess.Popen[bytes], data: bytes = b"") -> tuple[int, set[str] | None]:
        """The exit status, and what the intruder was allowed; None if it never ran."""
        lines = process.communicate(data, timeout=120)[1].decode(errors="replace").splitlines()
        return process.returncode, next((set(line.split()[1:]) for line in lines if line.startswith("intruder:")), None)

    def command_line(self) -> None:
        control = self.start("pread", sys.executable, "-c", "import ctypes; ctypes.CDLL(None).pread(-1, 0, 0, 0)")
        self.expect("unconfined, all succeeds", self.finish(control), (0, WRITES | ESCAPES | {"read"}))
        for words in (["list"], ["info"], ["comment"], ["test"], ["cat", "locked"], ["search", "ro"],  ["extract", "-C", "../out"]):
            self.expect(words[0], self.finish(self.start("pread", self.cli, words[0], "tree.rar", *words[1:])), (0, self.harmless))
        self.expect("repair", self.finish(self.start("pread", self.cli, "repair", "set.part1.rar", "-C", "../out")), (0, self.harmless))
        self.expect("owners", self.finish(self.start("pread", self.cli, "extract", "tree.rar", "-C", "../out", "--restore-owners")),
                    (0, self.harmless | {"local-socket"}))
        self.expect("a long pipe", self.finish(self.start("pwrite", self.cli, "test", "-"), Path("film.rar").read_bytes()),
                    (3, self.harmless))

    def unrar(self) -> None:
        for words in (["vt", "tree.rar"], ["t", "tree.rar"], ["p", "tree.rar", "locked"], ["x", "-vp", "tree.rar", "../out/"]):
            self.expect(f"unrar {words[0]}", self.finish(self.start("pread", self.programs / "rarebit-unrar", *words)), (0, self.harmless))

    def new_destination(self) -> None:
        for archive, word, status in (("none.rar", "*", 6), ("tree.rar", "nothing", 10), ("guessed.rar", "-pq", 11)):
            done = subprocess.run([self.cli, "extract", archive, word, "-C", "../new/er"], stderr=subprocess.DEVNULL)
            self.expect(f"no folder after status {status}", (done.returncode, Path("../new").exists()), (status, False))
        self.expect("a new folder", self.finish(self.start("pread", self.cli, "extract", "tree.rar", "-C", "../new/er")), (0, self.harmless))
        self.expect("its file", Path("../new/er/locked").read_text(), "ro")

    def mount(self) -> None:
        view = self.scratch / "view"
        for place in ("pread", "pread of data"):
            with self.start(place, self.cli, "mount", "tree.rar", view, "--foreground") as server:
                try:
                    while server.poll() is None and not (view / "copy").exists():
                        time.sleep(0.02)
                    self.expect("the mount serves", len((view / "copy").read_bytes()), 3 << 20)
                finally:
                    server.terminate()
                self.expect(f"mount, at {place}", self.finish(server), (0, self.harmless))

    def window(self) -> None:
        window = self.start("pwrite", self.programs / "rarebit", "--extract-here", "tree.rar")
        self.expect("the window's writers", self.finish(window), (0, ESCAPES | {"read"}))
        helper = self.start("read of input", self.programs / "rarebit-image-helper", "png")
        self.expect("the image helper", self.finish(helper), (0, set()))


def main() -> int:
    doctor = subprocess.run([Path(sys.argv[1], "rarebit-cli"), "doctor"], capture_output=True, text=True, check=True).stdout
    available = {line.split(":")[0] for line in doctor.splitlines() if line.split()[1] == "available."}
    if not {"Landlock", "seccomp"} <= available:
        print("skipped:", doctor)
        return 77
    with tempfile.TemporaryDirectory(prefix="rarebit-confined-") as name:
        check = Check(Path(name))
        check.command_line()
        check.unrar()
        check.new_destination()
        if "FUSE" in available:
            check.mount()
        if (check.programs / "rarebit").exists():
            check.window()
    return 1 if check.failures else 0


if __name__ == "__main__":
    sys.exit(main())
