"""Time the extractors on models of a spinning disk and of a share, which storage_model.cpp mounts."""

from __future__ import annotations

import argparse
import subprocess
import tempfile
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from storage_workloads import Workload, chosen_workloads
from timing import CommandMaker, ProgramFailed, Task, Usage, chosen_programs, measure, run_once

# Runs a program, given the mount point.
Job = Callable[[Path], Usage]


@dataclass(frozen=True)
class Run:
    wall: float
    seeks: int
    requests: Counter[str]


def run_on_model(mode: str, folder: Path, job: Job, options: argparse.Namespace) -> Run:
    """Mounts afresh, so that the kernel has cached nothing."""
    view = Path(tempfile.mkdtemp(prefix="rarebit-bench-"))
    try:
        with subprocess.Popen([options.bin / "rarebit-storage-model", mode, folder, view],
                              stdout=subprocess.PIPE, text=True) as model:
            assert model.stdout
            if model.stdout.readline() != "mounted\n":
                raise ProgramFailed(f"cannot mount the model of a {mode}")
            try:
                wall = job(view).wall
            finally:
                subprocess.run(["fusermount3", "-uzq", view])
            counts = Counter({name: int(count) for name, count in map(str.split, model.stdout)})
        if model.returncode != 0:
            raise ProgramFailed(f"exit status {model.returncode} from the model of a {mode}")
    finally:
        view.rmdir()
    del counts["bytes-read"]
    seeks = counts.pop("seeks")
    return Run(wall, seeks, counts)


def median_runs(runners: list[Callable[[], Run]], rounds: int) -> list[Run]:
    """The runners take turns. Gives each one's run of median time, so that counts and time belong together."""
    samples: list[list[Run]] = [[] for _ in runners]
    for _ in range(rounds):
        for runs, runner in zip(samples, runners):
            runs.append(runner())
    return [sorted(runs, key=lambda run: run.wall)[(rounds - 1) // 2] for runs in samples]


def ratio_to_faster_peer(runs: list[Run]) -> str:
    own, *peers = runs
    return f"{min(peer.wall for peer in peers) / own.wall:.2f}" if peers else ""


def print_row(*cells: str) -> None:
    print(f"| {' | '.join(cells)} |", flush=True)


def print_head(title: str, labels: list[str], figures: list[str]) -> None:
    print(f"\n{title}\n")
    print_row(*labels, *figures)
    print("|" + "---|" * len(labels) + "--:|" * len(figures))


def cat_from_model(mode: str, workload: Workload, options: argparse.Namespace) -> Run:
    return run_on_model(mode, workload.volumes[0].parent,
                        lambda view: measure(["cat", *(str(view / path.name) for path in workload.volumes)]), options)


def read_from_model(mode: str, workload: Workload, verb: str, program: tuple[str, CommandMaker],
                    options: argparse.Namespace) -> Run:
    first = workload.volumes[0]
    return run_on_model(mode, first.parent,
                        lambda view: run_once(Task(workload.name, verb, view / first.name, None), program, options),
                        options)


def extract_to_share(workload: Workload, program: tuple[str, CommandMaker], options: argparse.Namespace) -> Run:
    path, make_command = program
    task = Task(workload.name, "extract", workload.volumes[0], None)
    with tempfile.TemporaryDirectory(prefix="rarebit-bench-", dir=options.output) as folder:
        return run_on_model("share", Path(folder),
                            lambda view: measure(make_command(path, task, view, options.threads)), options)


def bench_source(mode: str, workloads: list[Workload], options: argparse.Namespace) -> None:
    programs = chosen_programs(options)
    counted = "seeks" if mode == "disk" else "requests for each file"
    print_head(f"From the model of a {mode}. Each cell: wall seconds / {counted}", ["workload", "task"],
               ["cat", *programs, "ratio", "Rarebit over cat"])
    for workload in workloads:
        cat, = median_runs([partial(cat_from_model, mode, workload, options)], options.runs)
        for verb in options.verb or workload.default_verbs:
            runs = median_runs([partial(read_from_model, mode, workload, verb, program, options)
                                for program in programs.values()], options.runs)
            cells = [f"{run.wall:.2f} / {run.seeks}" if mode == "disk"
                     else f"{run.wall:.2f} / {run.requests.total() / workload.files:.2f}" for run in [cat, *runs]]
            print_row(workload.name, verb, *cells, ratio_to_faster_peer(runs), f"{runs[0].wall / cat.wall:.2f}")


def bench_destination(workloads: list[Workload], options: argparse.Namespace) -> None:
    programs = chosen_programs(options)
    print_head("Extracting to the model of a share. Each cell: wall seconds / round trips for each file",
               ["workload"], [*programs, "ratio"])
    results = []
    for workload in workloads:
        runs = median_runs([partial(extract_to_share, workload, program, options) for program in programs.values()],
                           options.runs)
        cells = [f"{run.wall:.2f} / {run.requests.total() / workload.files:.2f}" for run in runs]
        print_row(workload.name, *cells, ratio_to_faster_peer(runs))
        results += [(workload, name, run) for name, run in zip(programs, runs)]

    kinds = sorted({kind for _, _, run in results for kind in run.requests})
    print_head("Those round trips for each file, by kind", ["workload", "program"], kinds)
    for workload, name, run in results:
        print_row(workload.name, name, *(f"{run.requests[kind] / workload.files:.2f}" for kind in kinds))


def bench_storage(options: argparse.Namespace) -> None:
    with tempfile.TemporaryDirectory(prefix="rarebit-bench-") as scratch:
        workloads = list(chosen_workloads(options, Path(scratch)))
        if not workloads:
            return
        for mode in ("disk", "share"):
            bench_source(mode, workloads, options)
        written = [workload for workload in workloads if workload.extracts_to_share]
        if written and (not options.verb or "extract" in options.verb):
            bench_destination(written, options)
