"""Time the extractors on whatever archives a folder holds, one process for each."""

from __future__ import annotations

import argparse
import json
import statistics
import subprocess
import sys
from pathlib import Path

from timing import ProgramFailed, Task, chosen_programs, run_once, run_task


def starts_an_archive(path: Path, rarebit: str) -> bool:
    """By its contents, so that a set of volumes counts once whatever they are called."""
    reply = subprocess.run([rarebit, "info", "--json", path], stdin=subprocess.DEVNULL, capture_output=True)
            task = Task(name, verb, archive, None)
            able = {}
            for label, program in programs.items():
                try:
                    run_once(task, program, options)
                    able[label] = program
                except ProgramFailed:
                    failures.append(f"{label} failed to {verb} {name}")
            walls = {label: usage.wall for label, usage in run_task(task, able, options).items()}
            cells = [f"{1000 * walls[label]:.1f}" if label in walls else "failed" for label in programs]
            own = walls.pop("Rarebit", None)
            if own and walls:
                found.append((min(walls.values()) / own, name))
            print(f"| {name} | {verb} | {' | '.join(cells)} | {f'{found[-1][0]:.2f}' if own and walls else ''} |", flush=True)

    print()
    for label, found in [*ratios.items(), ("all", [each for found in ratios.values() for each in found])]:
        if found:
            mean = statistics.geometric_mean(ratio for ratio, _ in found)
            print(f"{label}: geometric mean {mean:.2f}, worst {min(found)[0]:.2f} ({min(found)[1]})")
    print(*failures, sep="\n")
