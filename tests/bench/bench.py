#!/usr/bin/env python3
"""Time rarebit-cli against other extractors on any folder of archives.

If the folder is a benchmark set with a workloads.json, search, the mount and the window are timed too,
and so are models of a spinning disk and of a share. With --part storage, the models run for any folder.

The programs take turns, so that a noisy moment hits them alike. Figures are medians. A ratio is the
faster peer's time over Rarebit's: above 1, Rarebit is ahead.
"""

from __future__ import annotations

import argparse
import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import replace
from pathlib import Path

from any_folder import bench_folder
from slow_storage import bench_storage
from timing import ProgramFailed, Task, chosen_programs, run_task


def read_tasks(options: argparse.Namespace) -> list[Task]:
    tasks = []
    for workload in json.loads((options.set / "workloads.json").read_text(encoding="utf-8")):
        name = workload["name"]
        if not options.only or any(part in name for part in options.only):
            verbs = ["list"] if name.startswith("listing") else options.verb or ["test", "extract"]
            tasks += [Task(name, verb, options.set / workload["archive"], workload["password"])
                      for verb in verbs]
    return tasks


def bench_command_line(options: argparse.Namespace) -> None:
    programs = chosen_programs(options)
    print("Each cell: wall seconds / CPU seconds / peak MiB\n")
    print(f"| workload | task | {' | '.join(programs)} | ratio |")
    print("|---|---|" + "--:|" * (len(programs) + 1))
    for task in read_tasks(options):
        results = run_task(task, programs, options)
        own, *peers = results.values()
        cells = [f"{usage.wall:.2f} / {usage.cpu:.2f} / {usage.peak_mib:.0f}" for usage in results.values()]
        ratio = f"{min(peer.wall for peer in peers) / own.wall:.2f}" if peers else ""
        print(f"| {task.workload} | {task.verb} | {' | '.join(cells)} | {ratio} |", flush=True)


def bench_search(options: argparse.Namespace) -> None:
    print("\nWall seconds to test, and to search for a text that is not there\n")
    print("| workload | test | search | search over test |\n|---|--:|--:|--:|")
    rarebit = {"Rarebit": chosen_programs(options)["Rarebit"]}
    for task in {task.workload: task for task in read_tasks(options) if task.verb != "list"}.values():
        test, search = (run_task(replace(task, verb=verb), rarebit, options)["Rarebit"].wall
                        for verb in ("test", "search"))
        print(f"| {task.workload} | {test:.2f} | {search:.2f} | {search / test:.2f} |", flush=True)


def time_mount_and_copy(line: list[str], task: Task, output: str) -> float | None:
    """None if it cannot mount the archive, or copy all of it."""
    with tempfile.TemporaryDirectory(prefix="rarebit-bench-", dir=output) as folder:
        view = Path(folder, "view")
        view.mkdir()
        start = time.perf_counter()
        if subprocess.run([*line, task.archive, view], input=f"{task.password or ''}\n", text=True,
                          stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL).returncode != 0:
            return None
        try:
            copied = task.verb == "list" or subprocess.run(["cp", "-r", view, Path(folder, "out")],
                                                           stderr=subprocess.DEVNULL).returncode == 0
            return time.perf_counter() - start if copied else None
        finally:
            subprocess.run(["fusermount3", "-uz", view], check=True)


def bench_mount(options: argparse.Namespace) -> None:
    print("\nWall seconds to mount and copy everything out; for a listing, only to mount\n")
    print("| workload | Rarebit | fuse-archive | ratio |\n|---|--:|--:|--:|")
    for task in {task.workload: task for task in read_tasks(options)}.values():
        lines = [[str(options.bin / "rarebit-cli"), "mount", "--password-file", "-"]]
        lines += [[options.fuse_archive]] if options.fuse_archive else []
        rounds = [[time_mount_and_copy(line, task, options.output) for line in lines] for _ in range(options.runs)]
        own, peer, *_ = [statistics.median(filter(None, times)) if all(times) else None for times in zip(*rounds)] + [None]
        cells = [f"{figure:.2f}" if figure else "" for figure in (own, peer, own and peer and peer / own)]
        print(f"| {task.workload} | {' | '.join(cells)} |", flush=True)


def bench_window(options: argparse.Namespace) -> None:
    print("\n| window | median | worst |\n|---|--:|--:|")
    figures: dict[str, list[float]] = {}
    program = options.bin / "rarebit-window-bench"
    with tempfile.TemporaryDirectory(prefix="rarebit-bench-", dir=options.output) as folder:
        comic = Path(folder, "comic.cbr")
        subprocess.run([program, "--write-comic", comic], check=True)
        for subject in ["--small", options.set / "listing-1m.rar", comic] * options.runs:
            # The clock that the window reads too, so that its figures include starting the process.
            environment = {**os.environ, "RAREBIT_BENCH_START_NS": str(time.monotonic_ns())}
            output = subprocess.run([program, subject], env=environment, check=True, stdout=subprocess.PIPE,
                                    text=True).stdout
            for line in output.splitlines():
                label, value = line.rsplit("\t", 1)
                figures.setdefault(label, []).append(float(value))
    for label, values in figures.items():
        print(f"| {label} | {statistics.median(values):.0f} | {max(values):.0f} |")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("set", type=Path, help="a folder of archives")
    parser.add_argument("--bin", type=Path, default=Path("build/release/bin"), help="Rarebit's programs")
    parser.add_argument("--unrar", metavar="PATH")
    parser.add_argument("--7zip", dest="sevenzip", metavar="PATH", help="a 7zz that has the RAR codec")
    parser.add_argument("--fuse-archive", metavar="PATH")
    parser.add_argument("--output", default="/dev/shm", metavar="DIR", help="where to extract (default: /dev/shm, which is memory)")
    parser.add_argument("--runs", type=int, default=5)
    parser.add_argument("--threads", type=int, help="for every program (default: each one's own choice)")
    parser.add_argument("--only", action="append", metavar="TEXT", help="workloads whose name has this")
    parser.add_argument("--verb", action="append", choices=["test", "extract", "list"])
    parser.add_argument("--part", choices=["cli", "search", "mount", "window", "storage", "both", "all"],
                        default="all", help="both means cli and window")
    options = parser.parse_args()
    if options.part != "storage" and not (options.set / "workloads.json").exists():
        bench_folder(options)
        return
    if options.part in ("cli", "both", "all"):
        bench_command_line(options)
    if options.part in ("search", "all"):
        bench_search(options)
    if options.part in ("mount", "all"):
        bench_mount(options)
    if options.part in ("window", "both", "all"):
        bench_window(options)
    if options.part in ("storage", "all"):
        bench_storage(options)


if __name__ == "__main__":
    try:
        main()
    except ProgramFailed as failure:
        sys.exit(str(failure))
