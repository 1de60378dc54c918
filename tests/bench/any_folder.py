"""Time the extractors on whatever archives a folder holds, one process for each."""

from __future__ import annotations

import argparse
import contextlib
import json
import statistics
import subprocess
import sys
from pathlib import Path

from timing import ProgramFailed, Programs, Task, chosen_programs, run_once, run_task


def starts_an_archive(path: Path, rarebit: str) -> bool:
    """By its contents, so that a set of volumes counts once whatever they are called."""
    reply = subprocess.run([rarebit, "info", "--json", path], stdin=subprocess.DEVNULL, capture_output=True)
    try:
        volumes = json.loads(reply.stdout)["volumes"]
    except (ValueError, KeyError):
        return False
    return not volumes or Path(volumes[0]["path"]) == path


def wall_times(task: Task, programs: Programs, options: argparse.Namespace) -> dict[str, float]:
    """Of the programs that manage the task."""
    able = {}
    for label, program in programs.items():
        with contextlib.suppress(ProgramFailed):
            run_once(task, program, options)
            able[label] = program
    return {label: usage.wall for label, usage in run_task(task, able, options).items()}


def bench_folder(options: argparse.Namespace) -> None:
    programs = chosen_programs(options)
    folder = options.set.resolve()
    archives = [path for path in sorted(folder.rglob("*"))
                if (not options.only or any(part in path.name for part in options.only))
                and path.is_file() and starts_an_archive(path, programs["Rarebit"][0])]
    if not archives:
        sys.exit(f"{folder} holds no RAR archive that opens without a password")

    print(f"Wall milliseconds\n\n| archive | task | {' | '.join(programs)} | ratio |")
    print("|---|---|" + "--:|" * (len(programs) + 1))
    ratios: dict[str, list[tuple[float, str]]] = {verb: [] for verb in options.verb or ["test", "extract"]}
    for archive in archives:
        name = str(archive.relative_to(folder))
        name = name if name.isprintable() else ascii(name)
        for verb, found in ratios.items():
            walls = wall_times(Task(name, verb, archive, None), programs, options)
            cells = [f"{1000 * walls[label]:.1f}" if label in walls else "failed" for label in programs]
            own = walls.pop("Rarebit", None)
            ratio = min(walls.values()) / own if own and walls else None
            found += [(ratio, name)] if ratio else []
            print(f"| {name} | {verb} | {' | '.join(cells)} | {f'{ratio:.2f}' if ratio else ''} |", flush=True)

    print()
    for label, found in [*ratios.items(), ("all", [each for found in ratios.values() for each in found])]:
        if found:
            mean = statistics.geometric_mean(ratio for ratio, _ in found)
            print(f"{label}: geometric mean {mean:.2f}, worst {min(found)[0]:.2f} ({min(found)[1]})")
