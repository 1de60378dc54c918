#!/usr/bin/env python3
"""Bring the .ts files up to date with the sources; or with --check, fail if one is not complete and current."""

from __future__ import annotations

import argparse
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

FOLDER = Path(__file__).resolve().parent
SOURCES = [FOLDER.parent / name for name in ("core", "ui", "app")]
PLACEHOLDER = re.compile(r"%Ln|%\d|\{\w+\}|&(?=\w)")


def run_lupdate(program: str, file: Path) -> None:
    # English needs a file only for its plural forms.
    plurals = ["-pluralonly"] if file.stem == "rarebit_en" else []
    subprocess.run([program, "-silent", "-locations", "none", "-no-obsolete", *plurals,
                    "-tr-function-alias", "QT_TRANSLATE_NOOP+=RAREBIT_TEXT", "-I", FOLDER.parent, *SOURCES,
                    "-ts", file], check=True)


def read_messages(file: Path) -> dict[tuple[str, str], ElementTree.Element]:
    return {(context.findtext("name", ""), message.findtext("source", "")): message
            for context in ElementTree.parse(file).getroot() for message in context.iter("message")}


def problems_of(file: Path, lupdate: str) -> Iterator[str]:
    with tempfile.TemporaryDirectory() as scratch:
        fresh = Path(shutil.copy(file, scratch))
        run_lupdate(lupdate, fresh)
        wanted = read_messages(fresh)
    for _, source in read_messages(file).keys() - wanted.keys():
        yield f"stale: {source!r}"
    for (_, source), message in wanted.items():
        translation = next(message.iter("translation"))
        forms = [form.text or "" for form in list(translation) or [translation]]
        if translation.get("type") == "unfinished" or not all(forms):
            yield f"missing: {source!r}"
        elif any(sorted(PLACEHOLDER.findall(form)) != sorted(PLACEHOLDER.findall(source)) for form in forms):
            yield f"placeholders or shortcut differ: {source!r}"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true")
    parser.add_argument("--lupdate", default="/usr/lib/qt6/bin/lupdate", metavar="PATH")
    options = parser.parse_args()
    problems = []
    for file in sorted(FOLDER.glob("*.ts")):
        if not options.check:
            run_lupdate(options.lupdate, file)
        problems += [f"{file.name}: {problem}" for problem in problems_of(file, options.lupdate)]
    print("\n".join(problems) or "The translations are complete.")
    return 1 if problems else 0


if __name__ == "__main__":
    sys.exit(main())
