#!/usr/bin/env python3
"""Drag and paste entries out of Rarebit into real file managers with xdotool, and compare what arrives.

Needs an X display that it may fill with windows (xvfb-run), Openbox and a session bus of its own.
With --wayland the programs run in a compositor nested in that display. Do that as an ordinary user.
"""

from __future__ import annotations

import argparse
import contextlib
import hashlib
import os
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from pathlib import Path

MANAGER_OPTIONS = {"nautilus": ["--new-window"], "nemo": ["--no-desktop"]}
# Rarebit takes the left half of the screen and the file manager the right.
HALF_WIDTH, HEIGHT = 800, 700
ANY_ROW = (120, 110)
TARGET = (HALF_WIDTH + 560, 480)
COMPOSITORS = {
    "sway": ["sway"],
    "mutter": ["mutter", "--nested", "--wayland", "--no-x11", "--wayland-display=wayland-1"],
    "kwin": ["kwin_wayland", "--socket=wayland-1", f"--width={2 * HALF_WIDTH}", f"--height={HEIGHT}", "--no-lockscreen"],
}


def xdotool(*arguments: object) -> str:
    return subprocess.run(["xdotool", *map(str, arguments)], stdout=subprocess.PIPE, text=True,
                          check=False).stdout


def wait_for(condition: Callable[[], object], seconds: float = 30) -> bool:
    deadline = time.monotonic() + seconds
    while not condition():
        if time.monotonic() > deadline:
            return False
        time.sleep(0.2)
    return True


@contextlib.contextmanager
def running(*line: object) -> Iterator[None]:
    with subprocess.Popen([str(word) for word in line], stdout=subprocess.DEVNULL,
                          stderr=subprocess.DEVNULL) as process:
        try:
            yield
        finally:
            process.terminate()
            with contextlib.suppress(subprocess.TimeoutExpired):
                process.wait(5)
            process.kill()


def place_window(title: str, left: int) -> None:
    """Sway tiles the windows by itself, KWin by our rules, and Mutter on a key."""
    if "WAYLAND_DISPLAY" in os.environ:
        time.sleep(5)
        if "MUTTER_DEBUG_DUMMY_MODE_SPECS" in os.environ:
            xdotool("mousemove", HALF_WIDTH, HEIGHT // 2, "key", "super+Right" if left else "super+Left", "sleep", 1.5)
        return
    if not wait_for(lambda: xdotool("search", "--onlyvisible", "--name", title)):
        sys.exit(f"no window named {title} appeared")
    time.sleep(1)
    window = xdotool("search", "--onlyvisible", "--name", title).split()[-1]
    xdotool("windowsize", window, HALF_WIDTH - 10, HEIGHT, "windowmove", window, left, 0)
    time.sleep(1)


def drag(start: tuple[int, int], end: tuple[int, int]) -> None:
    xdotool("mousemove", *start, "sleep", 0.3, "mousedown", 1)
    for share in (0.03, 0.06, 0.3, 0.85, 0.95, 0.99, 1):
        xdotool("sleep", 0.25, "mousemove", *(round(a + (b - a) * share) for a, b in zip(start, end)))
    xdotool("sleep", 0.4, "mouseup", 1)


def copy_and_paste(start: tuple[int, int], end: tuple[int, int]) -> None:
    xdotool("mousemove", *start, "key", "ctrl+c", "sleep", 1)
    xdotool("mousemove", *end, "sleep", 0.3, "click", 1, "sleep", 0.5, "key", "ctrl+v")


def read_tree(root: Path) -> dict[Path, bytes]:
    digests = {}
    for path in root.rglob("*"):
        with contextlib.suppress(IsADirectoryError, FileNotFoundError), path.open("rb") as file:
            digests[path.relative_to(root)] = hashlib.file_digest(file, "sha1").digest()
    return digests


def size_of(root: Path) -> str:
    return subprocess.run(["du", "-s", "--apparent-size", root], capture_output=True, text=True).stdout


def wait_until_still(root: Path) -> None:
    sizes = ["", "first", size_of(root)]
    while len(set(sizes[-3:])) > 1:
        time.sleep(1)
        sizes.append(size_of(root))


def check(manager: str, gesture: Callable[[tuple[int, int], tuple[int, int]], None], home: Path,
          options: argparse.Namespace, expected: dict[Path, bytes]) -> bool:
    target = Path(tempfile.mkdtemp(prefix="target-", dir=home))
    with running(options.programs / "rarebit", options.archive):
        place_window(options.archive.name, 0)
        with running(manager, *MANAGER_OPTIONS.get(manager, []), target):
            place_window(target.name, HALF_WIDTH)
            xdotool("mousemove", *ANY_ROW, "sleep", 0.3, "click", 1, "sleep", 0.6, "key", "ctrl+a", "sleep", 0.3)
            gesture(ANY_ROW, TARGET)
            start = time.monotonic()
            if wait_for(lambda: any(target.iterdir()), 40):
                wait_until_still(target)
            arrived = wait_for(lambda: read_tree(target) == expected, 10)
    print(f"{'ok  ' if arrived else 'FAIL'} {manager}, {gesture.__name__}: {len(expected)} files, "
          f"compared after {time.monotonic() - start:.0f} s", flush=True)
    shutil.rmtree(target, ignore_errors=True)
    return arrived


def configure_compositor(name: str, home: Path) -> None:
    if name == "mutter":
        os.environ["MUTTER_DEBUG_DUMMY_MODE_SPECS"] = f"{2 * HALF_WIDTH}x{HEIGHT}"
    (home / "sway").mkdir()
    (home / "sway/config").write_text(f"output * resolution {2 * HALF_WIDTH}x{HEIGHT}\nxwayland disable\n")
    (home / "kwinrulesrc").write_text("[General]\ncount=2\nrules=1,2\n" + "".join(
        f"[{number}]\nwmclass={pattern}\nwmclassmatch=3\ntypes=1\nposition={left},0\npositionrule=2\n"
        f"size={HALF_WIDTH},{HEIGHT}\nsizerule=2\n"
        for number, pattern, left in ((1, "(?i).*rarebit.*", 0), (2, "(?i).*(nautilus|dolphin|thunar).*", HALF_WIDTH))))


@contextlib.contextmanager
def desktop(home: Path, compositor: str | None) -> Iterator[None]:
    for variable in ("HOME", "XDG_CONFIG_HOME", "XDG_CACHE_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"):
        os.environ[variable] = str(home)
    os.environ.pop("WAYLAND_DISPLAY", None)
    os.environ.update(GSK_RENDERER="cairo", NO_AT_BRIDGE="1", GTK_A11Y="none", QT_QPA_PLATFORM="xcb",
                      QT_FONT_DPI="96", WLR_BACKENDS="x11", WLR_RENDERER="pixman", KWIN_COMPOSE="Q")
    if not compositor:
        with running("openbox"):
            time.sleep(1)
            yield
        return
    configure_compositor(compositor, home)
    with running(*COMPOSITORS[compositor]):
        if not wait_for(lambda: (home / "wayland-1").exists()):
            sys.exit(f"{compositor} did not start")
        os.environ.update(WAYLAND_DISPLAY="wayland-1", QT_QPA_PLATFORM="wayland", GDK_BACKEND="wayland")
        yield


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("programs", type=Path, help="the folder with rarebit and rarebit-write-samples")
    parser.add_argument("managers", nargs="+", help="such as pcmanfm, thunar, dolphin or nautilus")
    parser.add_argument("--wayland", nargs="?", const="sway", choices=COMPOSITORS)
    parser.add_argument("--archive", type=Path, help="instead of a small sample")
    parser.add_argument("--drag-only", action="store_true")
    options = parser.parse_args()
    for manager in options.managers:
        if not shutil.which(manager):
            sys.exit(f"{manager} is not installed")
    with tempfile.TemporaryDirectory(prefix="rarebit-drops-", ignore_cleanup_errors=True) as name:
        home = Path(name)
        subprocess.run([options.programs / "rarebit-write-samples", home], check=True)
        options.archive = options.archive or home / "rar4-stored.rar"
        subprocess.run([options.programs / "rarebit-cli", "extract", options.archive, "-C", home / "expected"], check=True)
        expected = read_tree(home / "expected")
        assert expected
        shutil.rmtree(home / "expected")
        with desktop(home, options.wayland):
            results = [check(manager, gesture, home, options, expected) for manager in options.managers
                       for gesture in ((drag,) if options.drag_only else (drag, copy_and_paste))]
    return 0 if all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
