#!/usr/bin/env python3
"""Mount archives with rarebit-cli and compare with extraction: check_view.py BIN_FOLDER [CORPUS].

Without a corpus it checks the life of a mount, as an ordinary user. Exits 77 without FUSE or the corpus.
"""

from __future__ import annotations

import errno
import hashlib
import json
import os
import pwd
import shutil
import signal
import stat
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

failures: list[str] = []


def expect(what: str, found: object, wanted: object) -> None:
    if found != wanted:
        failures.append(what)
        print(f"FAILED {what}: {str(found)[:600]}, not {str(wanted)[:600]}", flush=True)


def mount_options(folder: Path) -> list[str]:
    lines = (line.split() for line in Path("/proc/self/mounts").read_text(errors="replace").splitlines())
    return next((words[3].split(",") for words in lines if words[1] == str(folder)), [])


def soon(condition: Callable[[], bool]) -> bool:
    return any(condition() or time.sleep(0.02) for _ in range(1000))  # type: ignore[func-returns-value]


def run(*words: str | Path) -> int:
    return subprocess.run(words, stdin=subprocess.DEVNULL, capture_output=True, timeout=300).returncode


@contextmanager
def mounted(cli: Path, archive: Path, folder: Path, *options: str) -> Iterator[int]:
    status = run(cli, "mount", archive, folder, *options)
    try:
        yield status
    finally:
        if status == 0:
            run("fusermount3", "-uz", folder)
            expect("the folder that was made is removed", soon(lambda: not os.path.lexists(folder)), True)


def digest(path: Path) -> str:
    try:
        with path.open("rb") as file:
            return hashlib.file_digest(file, "sha256").hexdigest()
    except OSError as error:
        return errno.errorcode[error.errno or 0]


def describe(root: Path, since: float) -> dict[str, tuple[object, ...]]:
    """A date later than `since` is not the archive's."""
    found: dict[str, tuple[object, ...]] = {}
    for path in root.rglob("*"):
        status = path.lstat()
        date = None if since <= status.st_mtime <= time.time() else status.st_mtime_ns
        facts: tuple[object, ...] = ("folder",)
        if stat.S_ISLNK(status.st_mode):
            facts = (os.readlink(path),)
        elif stat.S_ISREG(status.st_mode):
            facts = (digest(path), status.st_size, status.st_nlink)
        found[str(path.relative_to(root))] = (*facts, oct(status.st_mode), date)
    return found


def compare(cli: Path, archive: Path, scratch: Path, *options: str) -> None:
    """What extraction leaves out must be unreadable in the view."""
    since = time.time() - 2
    run(cli, "extract", archive, "-C", scratch / "out", *options)
    written = describe(scratch / "out", since)
    with mounted(cli, archive, scratch / "view", *options) as status:
        shown = describe(scratch / "view", since) if status == 0 else {}
    shown = {name: facts for name, facts in shown.items() if name in written or facts[0] not in ("EIO", "EACCES", "folder")}
    expect(str(archive), dict(shown.items() - written.items()), dict(written.items() - shown.items()))
    run("chmod", "-R", "u+rwx", scratch / "out")
    shutil.rmtree(scratch / "out", ignore_errors=True)


def check_corpus(cli: Path, corpus: Path, scratch: Path) -> None:
    cases = [case for case in json.loads((corpus / "manifest.json").read_text(encoding="utf-8"))["cases"]
             if "huge" not in case["tags"]]
    for case in cases:
        compare(cli, corpus / case["archive"], scratch, *(f"--password={word}" for word in case["passwords"]))
    print(f"{len(cases) - len(failures)} of {len(cases)} archives are shown as they are extracted")


def check_damage(cli: Path, samples: Path, view: Path) -> None:
    with mounted(cli, samples / "damaged.rar", view):
        expect("damage, twice", [digest(view / name) for name in ("bad", "void") * 2], ["EIO"] * 4)
        expect("the sound file", (view / "good").read_bytes(), b"x")
        room = os.statvfs(view)
        size = sum(path.stat().st_size for path in view.iterdir())
        expect("the size that df shows", room.f_blocks, -(-size // room.f_frsize))
        expect("the options", {"ro", "nosuid", "nodev", "allow_other"} & set(mount_options(view)), {"ro", "nosuid", "nodev"})
    with mounted(cli, samples / "film.rar", view), (view / "bad").open("rb") as player:
        player.seek(-10, os.SEEK_END)
        expect("a seek to the end of a large stored file", player.read(), b"f" * 10)
        expect("a copy after that seek", run("cp", view / "bad", view.parent / "copy"), 1)


def check_mended_download(cli: Path, samples: Path, view: Path) -> None:
    archive = samples / "crowd.rar"
    whole = archive.read_bytes()
    with mounted(cli, archive, view):
        right = digest(view / "1")
    archive.write_bytes(whole[:6000] + bytes(1000) + whole[7000:])
    with mounted(cli, archive, view):
        expect("a file with a hole", digest(view / "1"), "EIO")
        for other in (view / "d").iterdir():
            other.open("rb").close()
        with archive.open("r+b") as download:
            download.write(whole)
        expect("its neighbour", (view / "0").read_bytes(), b"a")
        expect("the mended file", [digest(view / "1") for _ in range(3)], [right] * 3)


def check_bare_path(cli: Path, samples: Path, view: Path) -> None:
    programs = samples / "programs"
    programs.mkdir()
    (programs / "fusermount3").symlink_to(shutil.which("fusermount3") or "")
    with subprocess.Popen([cli, "mount", samples / "tree.rar", view, "--foreground"], env={"PATH": str(programs)}) as server:
        expect("it appears with a bare PATH", soon((view / "d/big").exists), True)
        server.terminate()
    expect("no mount is left with a bare PATH", mount_options(view), [])


def check_endings(cli: Path, samples: Path, view: Path) -> None:
    expect("a wrong password", run(cli, "mount", samples / "guessed.rar", view, "-p", "q"), 11)
    expect("a folder with files in it", run(cli, "mount", samples / "tree.rar", samples), 9)
    view.mkdir()
    for ending, status in ((None, 0), (signal.SIGTERM, 0), (signal.SIGKILL, -signal.SIGKILL)):
        with subprocess.Popen([cli, "mount", samples / "tree.rar", view, "--foreground"]) as server:
            try:
                expect("it appears", soon((view / "d/big").exists), True)
                if ending is None:
                    run("fusermount3", "-u", view)
                else:
                    with (view / "d/big").open("rb"):
                        server.send_signal(ending)
                        server.wait(20)
                expect(f"the status after {ending!r}", server.wait(20), status)
            finally:
                server.kill()
        expect(f"no mount after {ending!r}", soon(lambda: not mount_options(view)), True)
        expect("the user's folder stays", list(view.iterdir()), [])


def check_life(programs: Path, scratch: Path) -> None:
    samples = scratch / "samples"
    subprocess.run([programs / "rarebit-write-mount-samples", samples], check=True)
    cli = Path(shutil.copy(programs / "rarebit-cli", scratch))
    if os.getuid() == 0 and os.stat("/dev/fuse").st_mode & stat.S_IWOTH:
        nobody = pwd.getpwnam("nobody")
        for path in (scratch, *scratch.rglob("*")):
            os.chown(path, nobody.pw_uid, nobody.pw_gid)
        os.setgid(nobody.pw_gid)
        os.setuid(nobody.pw_uid)
        os.chdir(scratch)
    for name in ("tree.rar", "names.rar", "whole.part2.rar", "set.part1.rar"):
        compare(cli, samples / name, scratch)
    compare(cli, samples / "guessed.rar", scratch, "-p", "q", "-p", "p")
    check_damage(cli, samples, scratch / "view")
    check_mended_download(cli, samples, scratch / "view")
    check_bare_path(cli, samples, scratch / "view")
    check_endings(cli, samples, scratch / "view")


def can_mount() -> bool:
    """A container may have the device, and still refuse to open it."""
    try:
        os.close(os.open("/dev/fuse", os.O_RDWR))
    except OSError:
        return False
    return shutil.which("fusermount3") is not None


def main() -> int:
    programs = Path(sys.argv[1]).resolve()
    corpus = Path(sys.argv[2]) if len(sys.argv) > 2 else None
    if not can_mount() or (corpus and not corpus.exists()):
        print("skipped: FUSE or the corpus is not there")
        return 77
    with tempfile.TemporaryDirectory(prefix="rarebit-view-") as name:
        if corpus:
            check_corpus(programs / "rarebit-cli", corpus, Path(name).resolve())
        else:
            check_life(programs, Path(name).resolve())
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
