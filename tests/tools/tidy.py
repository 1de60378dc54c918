#!/usr/bin/env python3
"""Run clang-tidy over every source file of a unity build, a folder at a time."""

from __future__ import annotations

import json
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


def is_generated(file: str) -> bool:
    return Path(file).name.startswith(("mocs_compilation", "qrc_"))


def check(build: Path, file: str) -> bool:
    result = subprocess.run(["clang-tidy-19", "-p", build, "--quiet", f"--config-file={ROOT / '.clang-tidy'}",
                             f"--header-filter=^{ROOT}/(app|confine|core|mount|ui|tests)/", file],
                            capture_output=True, text=True, check=False)
    if result.returncode != 0:
        print(result.stdout + result.stderr, flush=True)
    return result.returncode == 0


def main() -> int:
    build = Path(sys.argv[1])
    commands = json.loads((build / "compile_commands.json").read_text(encoding="utf-8"))
    files = sorted({command["file"] for command in commands if not is_generated(command["file"])}, reverse=True)
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        results = list(pool.map(lambda file: check(build, file), files))
    print(f"clang-tidy: {sum(results)} of {len(results)} translation units are clean")
    return 0 if results and all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
