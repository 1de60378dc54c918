"""Run the extractors in turns on one task, and time them."""

from __future__ import annotations

import argparse
import os
import shutil
import statistics
import subprocess
import tempfile
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Task:
    workload: str
    verb: str
    archive: Path
    password: str | None


@dataclass(frozen=True)
class Usage:
    wall: float
    cpu: float
    peak_mib: float


class ProgramFailed(Exception):
    pass


ABSENT_TEXT = "no archive says this"
NOTHING_FOUND = 10

# Each makes a command line from the program's path, the task, the output folder and a thread count.
CommandMaker = Callable[[str, Task, Path, int | None], list[str]]
Programs = dict[str, tuple[str, CommandMaker]]


def rarebit_command(program: str, task: Task, output: Path, threads: int | None) -> list[str]:
    line = [program, task.verb, str(task.archive), "-q"]
    line += [ABSENT_TEXT] if task.verb == "search" else []
    line += ["-C", str(output)] if task.verb == "extract" else []
    line += ["-p", task.password] if task.password else []
    return line + (["--threads", str(threads)] if threads else [])


def unrar_command(program: str, task: Task, output: Path, threads: int | None) -> list[str]:
    verb = {"test": ["t", "-idq"], "extract": ["x", "-idq"], "list": ["l"]}[task.verb]
    line = [program, *verb, f"-p{task.password or '-'}"] + ([f"-mt{threads}"] if threads else [])
    return line + [str(task.archive)] + ([f"{output}/"] if task.verb == "extract" else [])


def sevenzip_command(program: str, task: Task, output: Path, threads: int | None) -> list[str]:
    verb = {"test": ["t", "-bso0"], "extract": ["x", "-bso0", f"-o{output}"], "list": ["l"]}[task.verb]
    line = [program, *verb, "-bsp0", f"-p{task.password or ''}"]
    return line + ([f"-mmt{threads}"] if threads else []) + [str(task.archive)]


def chosen_programs(options: argparse.Namespace) -> Programs:
    programs: Programs = {"Rarebit": (str(options.bin / "rarebit-cli"), rarebit_command)}
    if options.unrar:
        programs["UnRAR"] = (options.unrar, unrar_command)
    if options.sevenzip:
        programs["7-Zip"] = (options.sevenzip, sevenzip_command)
    return programs


def measure(line: list[str]) -> Usage:
    start = time.perf_counter()
    with subprocess.Popen(line, stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL) as process:
        _, status, usage = os.wait4(process.pid, 0)
        wall = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode != (NOTHING_FOUND if ABSENT_TEXT in line else 0):
        raise ProgramFailed(f"exit status {process.returncode} from {' '.join(line)}")
    return Usage(wall, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024)


def remove_tree(folder: Path) -> None:
    """Also if the archive made parts of it read-only."""
    subprocess.run(["chmod", "-R", "u+rwX", folder], check=True)
    shutil.rmtree(folder)


def run_once(task: Task, program: tuple[str, CommandMaker], options: argparse.Namespace) -> Usage:
    path, make_command = program
    output = Path(tempfile.mkdtemp(prefix="rarebit-bench-", dir=options.output))
    try:
        return measure(make_command(path, task, output, options.threads))
    finally:
        remove_tree(output)


def run_task(task: Task, programs: Programs, options: argparse.Namespace) -> dict[str, Usage]:
    samples: dict[str, list[Usage]] = {name: [] for name in programs}
    # The first round only warms the cache.
    for _ in range(options.runs + 1):
        for name, program in programs.items():
            samples[name].append(run_once(task, program, options))
    return {name: Usage(statistics.median(usage.wall for usage in usages[1:]),
                        statistics.median(usage.cpu for usage in usages[1:]),
                        max(usage.peak_mib for usage in usages))
            for name, usages in samples.items()}
