"""File systems that people extract onto, each mounted in a scratch folder and unmounted again."""

from __future__ import annotations

import getpass
import os
import shutil
import socket
import subprocess
import time
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path


class Unavailable(Exception):
    pass


@dataclass
class Mount:
    path: Path
    stored: Path  # Where to look at what really arrived.
    counts_characters: bool = False
    ignores_case: bool = False
    writes_late: bool = False

    def settle(self) -> None:
        time.sleep(0.2 if self.writes_late else 0)


def call(*words: str | Path, environment: dict[str, str] | None = None) -> str:
    if not shutil.which(words[0]):
        raise Unavailable(f"{words[0]} is not installed")
    done = subprocess.run(words, stdin=subprocess.DEVNULL, capture_output=True, text=True, env=environment)
    if done.returncode != 0:
        raise Unavailable(done.stderr.strip())
    return done.stdout.strip()


def wait_until(condition: Callable[[], bool], what: str) -> None:
    if not any(condition() or time.sleep(0.05) for _ in range(200)):  # type: ignore[func-returns-value]
        raise Unavailable(f"{what} did not start")


@contextmanager
def running(*words: str | Path, environment: dict[str, str] | None = None) -> Iterator[None]:
    if not shutil.which(words[0]):
        raise Unavailable(f"{words[0]} is not installed")
    with subprocess.Popen(words, stdin=subprocess.PIPE, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL,
                          env=environment, start_new_session=True) as process:
        try:
            yield
        finally:
            process.terminate()


@contextmanager
def mounted(point: Path, *words: str | Path, environment: dict[str, str] | None = None) -> Iterator[None]:
    """`words` must serve `point` in the foreground."""
    if not os.access("/dev/fuse", os.R_OK | os.W_OK):
        raise Unavailable("/dev/fuse cannot be opened")
    point.mkdir()
    with running(*words, environment=environment):
        wait_until(point.is_mount, str(words[0]))
        try:
            yield
        finally:
            subprocess.run(["fusermount3", "-u", "-z", point], check=True)


def backing_folder(scratch: Path) -> Path:
    (scratch / "back").mkdir()
    return scratch / "back"


def image(scratch: Path, *formatter: str) -> Path:
    with open(scratch / "image", "wb") as file:
        file.truncate(64 << 20)
    call(*formatter, scratch / "image")
    return scratch / "image"


@contextmanager
def bindfs(scratch: Path) -> Iterator[Mount]:
    back = backing_folder(scratch)
    with mounted(scratch / "mnt", "bindfs", "-f", "--no-allow-other", back, scratch / "mnt"):
        yield Mount(scratch / "mnt", back)


@contextmanager
def rclone(scratch: Path) -> Iterator[Mount]:
    back = backing_folder(scratch)
    with mounted(scratch / "mnt", "rclone", "mount", "--config", "/dev/null", "--cache-dir", scratch / "cache",
                 back, scratch / "mnt"):
        yield Mount(scratch / "mnt", back, writes_late=True)


@contextmanager
def ntfs(scratch: Path) -> Iterator[Mount]:
    with mounted(scratch / "mnt", "ntfs-3g", "-o", "no_detach", image(scratch, "mkntfs", "-FQq"), scratch / "mnt"):
        yield Mount(scratch / "mnt", scratch / "mnt", counts_characters=True)


@contextmanager
def exfat(scratch: Path) -> Iterator[Mount]:
    device = call("losetup", "--find", "--show", image(scratch, "mkfs.exfat"))
    try:
        with mounted(scratch / "mnt", "mount.exfat-fuse", "-d", device, scratch / "mnt"):
            yield Mount(scratch / "mnt", scratch / "mnt", counts_characters=True, ignores_case=True)
    finally:
        call("losetup", "--detach", device)


def samba_settings(scratch: Path, port: int) -> Path:
    (scratch / "samba").mkdir()
    folders = "".join(f"{key} = {scratch}/samba\n" for key in (
        "private dir", "lock directory", "state directory", "cache directory", "pid directory", "ncalrpc dir"))
    (scratch / "smb.conf").write_text(
        f"[global]\ninterfaces = 127.0.0.1\nbind interfaces only = yes\nsmb ports = {port}\ndisable netbios = yes\n"
        f"map to guest = bad user\nload printers = no\nlog file = {scratch}/samba/log\n{folders}"
        f"[share]\npath = {scratch}/back\nguest ok = yes\nread only = no\nforce user = {getpass.getuser()}\n")
    return scratch / "smb.conf"


def listens(port: int) -> bool:
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


@contextmanager
def gvfs(scratch: Path) -> Iterator[Mount]:
    """A Samba share on the loopback address, as GNOME's file manager mounts it."""
    back = backing_folder(scratch)
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    environment = os.environ | {"HOME": str(scratch), "XDG_RUNTIME_DIR": str(scratch), "GIO_USE_VOLUME_MONITOR": "unix",
                                "DBUS_SESSION_BUS_ADDRESS": f"unix:path={scratch}/bus"}
    share = f"smb://127.0.0.1:{port}/share"
    with ExitStack() as stack:
        stack.enter_context(running("smbd", "--foreground", "--no-process-group", "-s", samba_settings(scratch, port)))
        stack.enter_context(running("dbus-daemon", "--session", "--address", f"unix:path={scratch}/bus",
                                    environment=environment | {"GVFS_DISABLE_FUSE": "1"}))
        wait_until(lambda: listens(port) and (scratch / "bus").exists(), "the server")
        call("gio", "mount", "--anonymous", share, environment=environment)
        stack.callback(call, "gio", "mount", "--unmount", "--force", share, environment=environment)
        stack.enter_context(mounted(scratch / "mnt", "/usr/libexec/gvfsd-fuse", scratch / "mnt", "-f",
                                    environment=environment))
        wait_until(lambda: any((scratch / "mnt").iterdir()), "the share")
        yield Mount(next((scratch / "mnt").iterdir()), back, ignores_case=True, writes_late=True)


MOUNTS: dict[str, Callable[[Path], AbstractContextManager[Mount]]] = {
    mount.__name__: mount for mount in (bindfs, rclone, ntfs, exfat, gvfs)}
