#!/usr/bin/env python3
"""Check what goes when a mount ends, and who may read it until then: check_unmounting.py BIN_FOLDER.

Root repeats the checks as an ordinary user, if /dev/fuse is open to all. Exits 77 without FUSE.
"""

from __future__ import annotations

import fcntl
import os
import pwd
import re
import shutil
import signal
import stat
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from check_view import can_mount, expect, failures, run, soon

SIGNALS = (signal.SIGTERM, signal.SIGKILL)
FIRST, SECOND = ("damaged.rar", "good"), ("old.rar", "f")  # An archive, and a file that only it holds.


def mounts_below(folder: Path) -> list[Path]:
    escaped = (line.split(b" ")[4] for line in Path("/proc/self/mountinfo").read_bytes().split(b"\n") if line)
    points = (re.sub(rb"\\([0-7]{3})", lambda code: bytes([int(code[1], 8)]), point) for point in escaped)
    return [point for point in map(Path, map(os.fsdecode, points)) if point.is_relative_to(folder)]


def has_ended(process: int) -> bool:
    try:
        return Path(f"/proc/{process}/stat").read_text().rpartition(") ")[2].startswith("Z")
    except OSError:
        return True


class Server:
    def __init__(self, process: subprocess.Popen[bytes]) -> None:
        self.process = process
        self.guardian = int(subprocess.check_output(["pgrep", "-P", str(process.pid)]))

    def end(self, ending: signal.Signals) -> None:
        self.process.send_signal(ending)
        self.process.wait(20)

    def await_guardian(self) -> None:
        expect("the guardian ends", soon(lambda: has_ended(self.guardian)), True)

    @contextmanager
    def slow_guardian(self) -> Iterator[None]:
        """The guardian does its work only after the block."""
        os.kill(self.guardian, signal.SIGSTOP)
        try:
            yield
        finally:
            os.kill(self.guardian, signal.SIGCONT)
        self.await_guardian()


class Checks:
    def __init__(self, cli: Path, samples: Path, scratch: Path) -> None:
        self.cli, self.samples, self.scratch = cli, samples, scratch
        self.view = scratch / "view"

    @contextmanager
    def serving(self, sample: tuple[str, str], folder: Path, *options: str) -> Iterator[Server]:
        with subprocess.Popen([self.cli, "mount", self.samples / sample[0], folder, "--foreground", *options]) as process:
            try:
                soon(lambda: os.path.exists(folder / sample[1]) or process.poll() is not None)
                yield Server(process)
            finally:
                process.terminate()

    def expect_gone(self, what: str, folder: Path) -> None:
        soon(lambda: not mounts_below(self.scratch) and not os.path.lexists(folder))
        expect(f"nothing is left {what}", (mounts_below(self.scratch), os.path.lexists(folder)), ([], False))

    def expect_second(self, what: str, folder: Path) -> None:
        expect(f"the successor stays {what}", os.path.exists(folder / SECOND[1]), True)

    def odd_names(self) -> None:
        for name in ("a b\t1", "line\nbreak\n", "back\\040slash\\", "-$x*'\"", "日あ\udc81\udcff", "x (deleted)"):
            folder = self.scratch / name
            for ending in (*SIGNALS, None):
                with self.serving(FIRST, folder) as server:
                    if ending is None:
                        run("fusermount3", "-u", folder)
                    else:
                        server.end(ending)
                    self.expect_gone(f"of {name!r} after {ending!r}", folder)

    def renamed_parent(self) -> None:
        for ending in SIGNALS:
            old, new = self.scratch / f"old{ending}", self.scratch / f"new {ending}"
            old.mkdir()
            with self.serving(FIRST, old / "view") as first:
                old.rename(new)
                old.mkdir()
                with self.serving(SECOND, old / "view"):
                    first.end(ending)
                    first.await_guardian()
                    self.expect_second(f"under the old name after {ending!r}", old / "view")
            self.expect_gone(f"under the new name after {ending!r}", new / "view")

    def lazy_unmount(self) -> None:
        for ending in SIGNALS:
            with self.serving(FIRST, self.view) as first, (self.view / FIRST[1]).open("rb"):
                run("fusermount3", "-uz", self.view)
                with self.serving(SECOND, self.view):
                    first.end(ending)
                    first.await_guardian()
                    self.expect_second(f"after a lazy unmount and {ending!r}", self.view)
            self.expect_gone("when the successor has ended", self.view)

    def successor_with_the_same_device_number(self) -> None:
        with self.serving(FIRST, self.view) as first:
            os.kill(first.guardian, signal.SIGSTOP)
            first.end(signal.SIGKILL)
            run("fusermount3", "-u", self.view)
            with self.serving(SECOND, self.view):
                os.kill(first.guardian, signal.SIGCONT)
                first.await_guardian()
                self.expect_second("when the guardian comes late", self.view)
        self.expect_gone("after a late guardian", self.view)

    def successor_that_is_still_mounting(self) -> None:
        with self.serving(FIRST, self.view) as first, first.slow_guardian():
            first.end(signal.SIGKILL)
            run("fusermount3", "-u", self.view)
            lock = os.open(self.view, os.O_RDONLY)
            fcntl.flock(lock, fcntl.LOCK_EX)
        os.close(lock)
        expect("a locked folder stays", self.view.is_dir(), True)
        with suppress(FileNotFoundError):
            self.view.rmdir()

    def new_folder_of_the_same_name(self) -> None:
        with self.serving(FIRST, self.view) as first, first.slow_guardian():
            first.end(signal.SIGKILL)
            run("fusermount3", "-u", self.view)
            self.view.rmdir()
            self.view.mkdir()
        expect("a folder that we did not make stays", self.view.is_dir(), True)
        with suppress(FileNotFoundError):
            self.view.rmdir()

    def other_file_system_on_top(self) -> None:
        for ending in SIGNALS:
            with self.serving(FIRST, self.view) as first:
                if run("mount", "-t", "tmpfs", "cover", self.view) != 0:
                    return  # It takes root.
                (self.view / "kept").touch()
                first.end(ending)
                first.await_guardian()
            expect(f"the cover stays after {ending!r}", os.path.exists(self.view / "kept"), True)
            for point in mounts_below(self.scratch):
                run("umount", point)
            self.view.rmdir()

    def remount_at_once(self) -> None:
        for _ in range(20):
            with self.serving(FIRST, self.view) as first:
                first.end(signal.SIGKILL)
            for after in ("a kill", "an unmount"):
                expect(f"a mount right after {after}", run(self.cli, "mount", self.samples / SECOND[0], self.view), 0)
                self.expect_second(f"right after {after}", self.view)
                run("fusermount3", "-uz", self.view)
        self.expect_gone("after many mounts", self.view)

    def other_users(self) -> None:
        if os.getuid() != 0:
            return
        nobody = pwd.getpwnam("nobody")
        for options, umask, wanted in (((), 0o022, b""), (("--allow-other",), 0o022, b"x"), (("--allow-other",), 0o027, b"")):
            earlier = os.umask(umask)
            with self.serving(FIRST, self.view, *options):
                read = subprocess.run(["cat", self.view / FIRST[1]], capture_output=True,
                                      user=nobody.pw_uid, group=nobody.pw_gid, extra_groups=[])
            os.umask(earlier)
            expect(f"what another user reads with {options} and umask {umask:o}", read.stdout, wanted)

    def refusal_of_other_users(self) -> None:
        as_user = ["unshare", "--map-user=1000"] if os.getuid() == 0 else []
        settings = Path("/etc/fuse.conf").read_text() if os.access("/etc/fuse.conf", os.R_OK) else ""
        if re.search(r"^\s*user_allow_other", settings, re.MULTILINE) or run(*as_user, "true") != 0:
            return
        done = subprocess.run([*as_user, self.cli, "mount", self.samples / FIRST[0], self.view, "--allow-other"],
                              capture_output=True, text=True)
        named = re.search("^rarebit-cli: .*user_allow_other in /etc/fuse.conf", done.stderr, re.MULTILINE)
        expect("a refusal names its cause", (done.returncode, bool(named)), (9, True))
        self.expect_gone("after a refusal", self.view)

    def run_all(self) -> None:
        try:
            self.odd_names()
            self.renamed_parent()
            self.lazy_unmount()
            self.successor_with_the_same_device_number()
            self.successor_that_is_still_mounting()
            self.new_folder_of_the_same_name()
            self.remount_at_once()
            self.other_file_system_on_top()
            self.other_users()
            self.refusal_of_other_users()
        finally:
            for point in mounts_below(self.scratch):
                run("fusermount3", "-uz", point)


def main() -> int:
    programs = Path(sys.argv[1]).resolve()
    if not can_mount() or not shutil.which("pgrep"):
        print("skipped: FUSE or pgrep is not there")
        return 77
    os.umask(0o022)
    with tempfile.TemporaryDirectory(prefix="rarebit-unmounting-") as name:
        scratch = Path(name).resolve()
        scratch.chmod(0o755)
        samples = scratch / "samples"
        subprocess.run([programs / "rarebit-write-mount-samples", samples], check=True)
        cli = Path(shutil.copy(programs / "rarebit-cli", scratch))
        Checks(cli, samples, scratch).run_all()
        if os.getuid() == 0 and os.stat("/dev/fuse").st_mode & stat.S_IWOTH:
            nobody = pwd.getpwnam("nobody")
            for path in (scratch, *scratch.rglob("*")):
                os.chown(path, nobody.pw_uid, nobody.pw_gid)
            os.setgid(nobody.pw_gid)
            os.setuid(nobody.pw_uid)
            os.chdir(scratch)
            Checks(cli, samples, Path(tempfile.mkdtemp(dir=scratch))).run_all()
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
