#!/usr/bin/env python3
"""Drag and paste entries out of Rarebit into real file managers with xdotool, and compare what arrives.

Needs an X display that it may fill with windows (xvfb-run), Openbox and a session bus of its own.
With --wayland the programs run in Sway, which refuses to run as root.
"""

from __future__ import annotations

import argparse
import contextlib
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
            process.kill()


def place_window(title: str, left: int) -> None:
    """Sway tiles the windows by itself."""
    if "WAYLAND_DISPLAY" in os.environ:
        time.sleep(5)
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
    return {path.relative_to(root): path.read_bytes() for path in root.rglob("*") if path.is_file()}


def check(manager: str, gesture: Callable[[tuple[int, int], tuple[int, int]], None], home: Path,
          programs: Path) -> bool:
    target = Path(tempfile.mkdtemp(prefix="target-", dir=home))
    expected = read_tree(home / "expected")
    assert expected[Path("docs/read me.txt")] == b"Hello from the archive.\n" and len(expected) == 3
    with running(programs / "rarebit", home / "rar4-stored.rar"):
        place_window("rar4-stored.rar", 0)
        with running(manager, *MANAGER_OPTIONS.get(manager, []), target):
            place_window(target.name, HALF_WIDTH)
            xdotool("mousemove", *ANY_ROW, "sleep", 0.3, "click", 1, "sleep", 0.6, "key", "ctrl+a", "sleep", 0.3)
            gesture(ANY_ROW, TARGET)
            arrived = wait_for(lambda: read_tree(target) == expected, 10)
    print(f"{'ok  ' if arrived else 'FAIL'} {manager}, {gesture.__name__}: {sorted(map(str, read_tree(target)))}")
    return arrived


@contextlib.contextmanager
def desktop(home: Path, wayland: bool) -> Iterator[None]:
    for variable in ("HOME", "XDG_CONFIG_HOME", "XDG_CACHE_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"):
        os.environ[variable] = str(home)
    os.environ.pop("WAYLAND_DISPLAY", None)
    os.environ.update(GSK_RENDERER="cairo", NO_AT_BRIDGE="1", GTK_A11Y="none", QT_QPA_PLATFORM="xcb",
                      QT_FONT_DPI="96", WLR_BACKENDS="x11", WLR_RENDERER="pixman")
    if not wayland:
        with running("openbox"):
            time.sleep(1)
            yield
        return
    (home / "sway.conf").write_text(f"output * resolution {2 * HALF_WIDTH}x{HEIGHT}\nxwayland disable\n")
    with running("sway", "-c", home / "sway.conf"):
        if not wait_for(lambda: (home / "wayland-1").exists()):
            sys.exit("Sway did not start")
        os.environ.update(WAYLAND_DISPLAY="wayland-1", QT_QPA_PLATFORM="wayland", GDK_BACKEND="wayland")
        yield


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("programs", type=Path, help="the folder with rarebit and rarebit-write-samples")
    parser.add_argument("managers", nargs="+", help="such as pcmanfm, thunar, dolphin or nautilus")
    parser.add_argument("--wayland", action="store_true")
    options = parser.parse_args()
    for manager in options.managers:
        if not shutil.which(manager):
            sys.exit(f"{manager} is not installed")
    with tempfile.TemporaryDirectory(prefix="rarebit-drops-", ignore_cleanup_errors=True) as name:
        home = Path(name)
        subprocess.run([options.programs / "rarebit-write-samples", home], check=True)
        subprocess.run([options.programs / "rarebit-cli", "extract", home / "rar4-stored.rar", "-C",
                        home / "expected"], check=True)
        with desktop(home, options.wayland):
            results = [check(manager, gesture, home, options.programs)
                       for manager in options.managers for gesture in (drag, copy_and_paste)]
    return 0 if all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
