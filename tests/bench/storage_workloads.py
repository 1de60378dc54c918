"""The archives that are timed on the models of slow storage."""

from __future__ import annotations

import argparse
import json
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from stored_archives import noise_files, write_archive, write_volumes

KB, MB = 1000, 1000_000
ALL_VERBS = ("test", "extract", "list")
COMPRESSED_WORKLOADS = ("rar5-many", "rar4-many")


@dataclass(frozen=True)
class Recipe:
    files: int
    file_size: int
    folders: int = 0
    quick_open: bool = False
    volume_size: int | None = None
    default_verbs: tuple[str, ...] = ALL_VERBS
    extracts_to_share: bool = False


RECIPES = {
    "8x25MB": Recipe(8, 25 * MB),
    "64x3MB": Recipe(64, 3 * MB, extracts_to_share=True),
    "album-quick-open": Recipe(500, MB, quick_open=True),
    # Only its listing differs from the other album's.
    "album-plain": Recipe(500, MB, default_verbs=("list",)),
    "volumes": Recipe(1, 200 * MB, volume_size=15 * MB),
    "1000x4KB": Recipe(1000, 4 * KB, folders=50, extracts_to_share=True),
}


@dataclass(frozen=True)
class Workload:
    name: str
    volumes: list[Path]
    files: int
    default_verbs: tuple[str, ...] = ALL_VERBS
    extracts_to_share: bool = False


def assemble(name: str, recipe: Recipe, folder: Path) -> Workload:
    folder.mkdir()
    files = noise_files(recipe.files, recipe.file_size, recipe.folders)
    volumes = (write_volumes(folder, next(files), recipe.volume_size) if recipe.volume_size
               else [write_archive(folder, files, recipe.quick_open)])
    return Workload(name, volumes, recipe.files, recipe.default_verbs, recipe.extracts_to_share)


def chosen_workloads(options: argparse.Namespace, scratch: Path) -> Iterator[Workload]:
    """Stored archives are assembled in `scratch`. Compressed ones come from the benchmark set, if it has them."""
    def is_chosen(name: str) -> bool:
        return not options.only or any(part in name for part in options.only)

    yield from (assemble(name, recipe, scratch / name) for name, recipe in RECIPES.items() if is_chosen(name))
    index = options.set / "workloads.json"
    for listed in json.loads(index.read_text(encoding="utf-8")) if index.exists() else []:
        if listed["name"] in COMPRESSED_WORKLOADS and is_chosen(listed["name"]):
            yield Workload(listed["name"], [options.set / listed["archive"]], listed["entries"])
